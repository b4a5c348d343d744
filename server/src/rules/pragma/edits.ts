import { replace, type TextEdit } from "../../base/text/span.js";
import { entriesOf, isInBraces, type Pragma, type PragmaEntry, type Script } from "../../pragmas/script.js";
import { quoted, type Scalar, yamlString } from "../../pragmas/yaml-scalar.js";
import type { EditFix } from "../../edits/fix.js";

/** Replaces a scalar. It keeps the quotes, and adds them if the new text needs them. */
export function changeScalar(pragma: Pragma, scalar: Scalar, text: string, safe = false): EditFix {
  const keepsDoubleQuotes = scalar.quote === '"' && !/["\\]/.test(text);
  const bare = scalar.quote ? quoted(text) : yamlString(text, isInBraces(pragma));
  // An absent value may touch its colon, or a comment.
  const before =
    scalar.start === scalar.end && pragma.rest.text[scalar.start - pragma.rest.start - 1] === ":";
  const after = pragma.rest.text[scalar.end - pragma.rest.start] === "#";
  const written = (before ? " " : "") + (keepsDoubleQuotes ? `"${text}"` : bare) + (after ? " " : "");
  return { title: `Change to ${text}`, edits: [replace(scalar, written)], safe };
}

export function addQuotes(scalar: Pick<Scalar, "start" | "end" | "text">, safe = true): EditFix {
  const text = quoted(scalar.text);
  return { title: `Change to ${text}`, edits: [replace(scalar, text)], safe };
}

/** Removes a pragma, and its line if nothing else is on it. */
export function removePragma({ text }: Script, { comment }: Pragma): TextEdit {
  let start = comment.start;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  const lineBreak = /^\r?\n/.exec(text.slice(comment.end, comment.end + 2))?.[0];
  if (!lineBreak && comment.end < text.length) return replace(comment, "");
  return replace({ start, end: comment.end + (text[start - 1] === "\n" ? (lineBreak?.length ?? 0) : 0) }, "");
}

/** Removes an entry with its comma, or the whole pragma if this is its only entry. */
export function removeEntry(script: Script, entry: PragmaEntry): TextEdit {
  const entries = entriesOf(entry.pragma);
  const next = entries.find(({ start }) => start > entry.start);
  if (next) return replace({ start: entry.start, end: next.start }, "");
  const previous = entries.findLast(({ start }) => start < entry.start);
  return previous ? replace({ start: previous.end, end: entry.end }, "") : removePragma(script, entry.pragma);
}
