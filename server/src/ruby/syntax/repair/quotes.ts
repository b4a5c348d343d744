import type { TextEdit } from "../../../base/text/span.js";
import { CURLY_QUOTE } from "../validate.js";
import type { SyntaxProblem } from "../tree.js";

export const STRAIGHTEN = "Use straight quotes";

export function straighten(text: string): string {
  return text.replace(/[\u201c\u201d]/g, '"').replace(/[\u2018\u2019\u201b]/g, "'");
}

/**
 * Returns one problem for each line with curly quotes. In a Podfile, CocoaPods replaces them even in strings and
 * comments.
 */
export function curlyQuoteProblems(text: string): SyntaxProblem[] {
  if (!CURLY_QUOTE.test(text)) return [];
  return [...text.matchAll(new RegExp(`${CURLY_QUOTE.source}.*`, "g"))].map(({ 0: rest, index: start }) => {
    const edits = [...rest.matchAll(new RegExp(CURLY_QUOTE, "g"))].map(({ index }) =>
      straightened(text, start + index),
    );
    return {
      kind: "curly-quotes",
      start,
      end: edits.at(-1)?.end ?? start,
      message:
        "CocoaPods reads curly quotes as straight ones, and warns about them on every run. Use ' or \" instead.",
      fix: { title: STRAIGHTEN, edits, safe: true, breaksNothing: true },
    };
  });
}

export function straightened(text: string, offset: number): TextEdit {
  return { start: offset, end: offset + 1, text: straighten(text.charAt(offset)) };
}
