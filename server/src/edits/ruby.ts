// These are edits to Ruby that keep the author's quotes, comments and layout. Fixes and refactorings are made of
// these.

import { memoizeLast } from "../base/memo.js";
import { indentationAt, lineStart, nextLineStart } from "../ruby/syntax/lines.js";
import { insert, replace, type Span, type TextEdit } from "../base/text/span.js";
import type { Node, Pair } from "../ruby/syntax/tree.js";

export type Quote = "'" | '"';

/** Returns the quote that most of the file's strings use. */
export const preferredQuote = memoizeLast((text): Quote =>
  countIn(text, /^[^#'"\n]*"/gm) > countIn(text, /^[^#'"\n]*'/gm) ? '"' : "'",
);

/** Returns the hash style that most of the file's options use. */
export const preferredHashStyle = memoizeLast((text): Pair["style"] =>
  countIn(text, /[,{(]\s{0,200}\w+: /g) > countIn(text, /:\w+ {0,200}=>/g) ? "colon" : "rocket",
);

function countIn(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Returns the text as a Ruby string. */
export function quoted(text: string, quote: Quote): string {
  if (quote === "'") return `'${text.replace(/['\\]/g, "\\$&")}'`;
  return JSON.stringify(text).replace(/#(?=[{$@])/g, "\\#");
}

/** Writes `:key => value` or `key: value`, where `value` is Ruby. */
export function option(key: string, value: string, style: Pair["style"]): string {
  return style === "colon" ? `${key}: ${value}` : `:${key} => ${value}`;
}

/** Returns the quote of this string, or else the file's. */
export function quoteOf(text: string, span: Span): Quote {
  const first = text[span.start];
  return first === "'" || first === '"' ? first : preferredQuote(text);
}

/** Rewrites a literal as a string with the same quotes. */
export function replaceString(text: string, span: Span, content: string): TextEdit {
  return replace(span, quoted(content, quoteOf(text, span)));
}

/** Renames a key or a symbol in whichever way it is spelled: `:a`, `a:` or `'a'`. */
export function renameKey(text: string, key: Span, name: string): TextEdit {
  const spelled = text.slice(key.start, key.end);
  return replace(
    key,
    spelled.replace(/^(:?["']?).*?(["']?)$/s, (_, open: string, close: string) => open + name + close),
  );
}

/** Returns one level of the file's indentation. */
export function indentationUnit(text: string): string {
  return /\bdo\b[^\n]{0,200}\n(?:\r?\n)*(\t| {2,4})(?![ \t])/.exec(text)?.[1] ?? "  ";
}

/** Adds lines after the one that holds `offset`, indented as it is. */
export function insertLinesAfter(text: string, offset: number, lines: readonly string[]): TextEdit {
  const indented = lines.map((line) => (line ? indentationAt(text, offset) + line : line)).join("\n");
  const at = nextLineStart(text, offset);
  return insert(at, text[at - 1] === "\n" ? `${indented}\n` : `\n${indented}`);
}

/** Removes a statement, and its lines too unless they hold other code or a comment. */
export function removeStatement(text: string, statement: Span): TextEdit {
  const lines = { start: lineStart(text, statement.start), end: nextLineStart(text, statement.end) };
  const before = text.slice(lines.start, statement.start);
  const after = text.slice(statement.end, lines.end);
  if (before.trim() === "" && after.trim() === "") return replace(lines, "");
  // `x if y` and `y ? x : z` need an expression where the statement was.
  const isWhole = before.trim() === "" && /^\s*#/.test(after);
  return isWhole
    ? replace({ start: statement.start, end: statement.end + after.search(/#/) }, "")
    : replace(statement, "nil");
}

/** Removes one of a call's arguments or a hash's entries, with its comma but not with comments. */
export function removeItem(text: string, items: readonly Span[], item: Span): TextEdit[] {
  const index = items.findIndex(({ start }) => start === item.start);
  const [previous, next] = [items[index - 1], items[index + 1]];
  const gap = previous
    ? { start: previous.end, end: item.start }
    : { start: item.end, end: next?.start ?? item.end };
  const between = text.slice(gap.start, gap.end);
  if (!between.includes("#"))
    return [replace({ start: Math.min(gap.start, item.start), end: Math.max(gap.end, item.end) }, "")];
  const commaFrom = next ? item.end : gap.start;
  const comma = text.indexOf(",", commaFrom);
  return [replace(item, ""), replace({ start: comma, end: comma + 1 }, "")];
}

/** Returns a call's arguments with its trailing options as items of their own, which is how `removeItem` wants them. */
export function itemsOfCall(call: Node | undefined): readonly Node[] {
  if (call?.kind !== "call") return [];
  return call.args.flatMap((arg): readonly Node[] =>
    arg.kind === "hash" && !arg.braced ? arg.entries : [arg],
  );
}
