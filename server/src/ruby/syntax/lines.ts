import type { Span } from "../../base/text/span.js";

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Returns the offset before the line break, whether that is LF or CRLF. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  if (end < 0) return text.length;
  return end > offset && text[end - 1] === "\r" ? end - 1 : end;
}

/** Returns the start of the next line, or the text's end if `offset` is on the last line. */
export function nextLineStart(text: string, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}

/** Returns the blanks that start the line of `offset`. */
export function indentationAt(text: string, offset: number): string {
  return matchAt(/[ \t]*/y, text, lineStart(text, offset))?.[0] ?? "";
}

export function textOf(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}

/** `pattern` is sticky to match at `offset`, or global to search from there. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? undefined;
}
