import { insert } from "../../base/text/span.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { indentationAt, lineStart } from "../../ruby/syntax/lines.js";
import type { Fix } from "../../edits/fix.js";

/** Returns the fix that adds a line above the first target. */
export function addAboveTargets({ text, root }: Podfile, line: string): Fix[] {
  const start = root.children[0]?.declaration?.node?.start;
  if (start === undefined || indentationAt(text, start) !== "") return [];
  return [{ title: `Add ${line}`, edits: [insert(lineStart(text, start), `${line}\n\n`)] }];
}
