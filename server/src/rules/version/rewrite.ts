import { replace, type TextEdit } from "../../base/text/span.js";
import type { Manifest } from "../../manifests/index.js";
import { literalOf } from "../../manifests/statement.js";
import { itemsOfCall, quoted, quoteOf, removeItem } from "../../edits/ruby.js";
import type { Fix } from "../../edits/fix.js";
import type { Finding } from "../rule.js";
import type { VersionUse } from "./uses.js";

/** Returns the fix that replaces the value with these strings, if it is a literal that allows that. */
export function rewrite(manifest: Manifest, use: VersionUse, texts: readonly string[], safe = false): Fix[] {
  const edits = editsFor(manifest, use, texts);
  const title = texts.length === 0 ? "Allow any version" : `Change to ${quoteAll(texts)}`;
  return edits ? [{ title, edits, safe }] : [];
}

/** Formats requirements for a message, as in `'>= 1', '< 2'`. */
export function quoteAll(texts: readonly string[]): string {
  return texts.map((text) => `'${text}'`).join(", ");
}

/** Places a finding where the value is used, with a link to its literal if that is elsewhere. */
export function placeOf({ written }: VersionUse): Pick<Finding, "at" | "related"> {
  const { origin } = written.value;
  const isElsewhere = origin && (origin.path !== written.at.path || origin.start !== written.at.start);
  const related = isElsewhere ? [{ at: origin, message: "The value is written here." }] : [];
  return { at: written.at, related };
}

function editsFor(
  { text, evaluation }: Manifest,
  { written, statement, isInList }: VersionUse,
  texts: readonly string[],
): TextEdit[] | undefined {
  // All of a JSON podspec is literal.
  const literal = evaluation ? literalOf(written) : written.at;
  if (!literal || ("quote" in literal && literal.quote !== "'" && literal.quote !== '"')) return undefined;
  const isInPlace = literal.start === written.at.start;
  if (texts.length > 1 && !(isInList && isInPlace)) return undefined;
  const items = itemsOfCall(statement.node);
  const isLaterArgument = items.some(({ start }, index) => index > 0 && start === literal.start);
  if (texts.length === 0 && isLaterArgument) return removeItem(text, items, literal);
  const quote = evaluation ? quoteOf(text, literal) : '"';
  const strings = (texts.length > 0 ? texts : [">= 0"]).map((each) => quoted(each, quote));
  return [replace(literal, strings.join(", "))];
}
