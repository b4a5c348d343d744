import { insert, type TextEdit } from "../../base/text/span.js";
import { TooComplex } from "./cst.js";
import { lineEnd } from "./lines.js";
import { read } from "./read.js";
import { placeholderAt } from "./repair/cursor.js";
import { RepairedText } from "./repair/repaired-text.js";
import { findRepairs } from "./repair/find-repairs.js";
import { curlyQuoteProblems, straighten } from "./repair/quotes.js";
import type { RubyFile, SyntaxProblem } from "./tree.js";

export { loadParser } from "./tree-sitter.js";

export interface ParseOptions {
  /** Replaces curly quotes before parsing, as CocoaPods does in a Podfile. */
  readonly straightenQuotes?: boolean;
}

const TIME_BUDGET_MS = 2000;
/** A round mends all broken strings, or all broken statements, or one block or bracket. */
const MAX_ROUNDS = 40;

const LIMITS = {
  depth:
    "This is nested or chained too deeply for podls, so the file is not checked. Split it into simpler statements.",
  time: "This file takes too long to read, so podls does not check it. Split it into smaller files.",
};

/** Never throws. Text that is not valid Ruby is repaired and parsed again, and each repair is a problem. */
export function parseRuby(path: string, text: string, options: ParseOptions = {}): RubyFile {
  return parse(path, text, options, undefined);
}

/**
 * For completion: whatever could be typed at `offset` has a node there. That is the half-typed word or
 * string, or else a zero-width broken node, an empty symbol or a call without a name.
 */
export function parseAtCursor(
  path: string,
  text: string,
  offset: number,
  options: ParseOptions = {},
): RubyFile {
  return parse(path, text, options, offset);
}

function parse(path: string, text: string, options: ParseOptions, cursor: number | undefined): RubyFile {
  const deadline = Date.now() + TIME_BUDGET_MS;
  const quotes = options.straightenQuotes ? curlyQuoteProblems(text) : [];
  const repaired = new RepairedText(quotes.length > 0 ? straighten(text) : text);
  const unread = (problems: readonly SyntaxProblem[]): RubyFile => {
    const body = [{ kind: "broken", start: 0, end: text.length } as const];
    return { path, text, body, comments: [], problems };
  };

  try {
    if (cursor !== undefined) repaired.apply([{ edits: editsAtCursor(repaired.text, cursor, deadline) }]);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const reading = read(repaired.text, deadline, path);
      if (reading) {
        const misplaced = repaired.restore(reading.misplaced);
        const problems = [...quotes, ...repaired.problems, ...misplaced].sort((a, b) => a.start - b.start);
        const body = repaired.restore(reading.body);
        return { path, text, body, comments: repaired.restore(reading.comments), problems };
      }
      const repairs = findRepairs(repaired.text, deadline);
      if (repairs.length === 0) break;
      repaired.apply(repairs);
    }
  } catch (error) {
    if (error instanceof RangeError) return unread([tooComplex(text, 0, LIMITS.depth)]);
    if (!(error instanceof TooComplex)) throw error;
    const { start } = repaired.restore({ start: error.offset, end: error.offset });
    return unread([tooComplex(text, start, LIMITS[error.limit])]);
  }
  if (repaired.problems.length > 0) return unread(repaired.problems);
  return unread([
    tooComplex(
      text,
      0,
      "podls cannot read the Ruby in this file. Run `ruby -c` on it to see whether it is valid.",
    ),
  ]);
}

function editsAtCursor(text: string, cursor: number, deadline: number): TextEdit[] {
  const offset = Math.max(0, Math.min(cursor, text.length));
  const placeholder = placeholderAt(text, offset, deadline);
  return placeholder ? [insert(offset, placeholder)] : [];
}

function tooComplex(text: string, start: number, message: string): SyntaxProblem {
  return { kind: "too-complex", start, end: Math.min(lineEnd(text, start), start + 80), message };
}
