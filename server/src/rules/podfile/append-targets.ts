import { insert, type TextEdit } from "../../base/text/span.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";

/** Appends empty targets to the file. They inherit the pods that are declared outside any target. */
export function appendTargets({ text }: Podfile, names: readonly string[]): TextEdit[] {
  const blocks = names.map((name) => `\ntarget ${quoted(name, preferredQuote(text))} do\nend\n`);
  return names.length > 0 ? [insert(text.length, (text.endsWith("\n") ? "" : "\n") + blocks.join(""))] : [];
}
