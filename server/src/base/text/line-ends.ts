import type { TextEdit } from "./span.js";

/** Returns the edits, with their line ends turned into those that `text` uses. */
export function withLineEndsOf(text: string, edits: readonly TextEdit[]): readonly TextEdit[] {
  if (lineBreakOf(text) === "\n") return edits;
  return edits.map(({ start, end, text: inserted }) => ({
    // An edit that was worked out around an LF must not tear it from its CR.
    start: splitsLineEnd(text, start) ? start - 1 : start,
    end: splitsLineEnd(text, end) ? end - 1 : end,
    text: inserted.replace(/\r?\n/g, "\r\n").replace(/\r$/, ""),
  }));
}

/** Returns the line end that a text uses, going by its first line. */
export function lineBreakOf(text: string): "\n" | "\r\n" {
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

function splitsLineEnd(text: string, offset: number): boolean {
  return text[offset - 1] === "\r" && text[offset] === "\n";
}
