import type { Machine } from "../../base/query/project.js";
import { insert, type TextEdit } from "../../base/text/span.js";
import { ParseBudget } from "./budget.js";
import { TooComplex } from "./cst.js";
import { lineEnd } from "./lines.js";
import { type ParseCache, read } from "./read.js";
import { isHugeAndBadlyBroken } from "./repair/badly-broken.js";
import { placeholderAt } from "./repair/cursor.js";
import { RepairedText } from "./repair/repaired-text.js";
import { findRepairs } from "./repair/find-repairs.js";
import { curlyQuoteProblems, straighten } from "./repair/quotes.js";
import type { RubyFile, SyntaxProblem } from "./tree.js";

export { loadParser } from "./tree-sitter.js";

export interface ParseOptions {
  /** Replaces curly quotes before parsing, as CocoaPods does in a Podfile. */
  readonly straightenQuotes?: boolean;
  /** Makes parsing faster after an edit. It never changes the result. */
  readonly cache?: ParseCache;
  /** Has the clock for the backstop. */
  readonly machine?: Machine;
}

/** A round repairs all broken strings, or all broken statements, or one block or bracket. */
const MAX_ROUNDS = 40;

const LIMITS = {
  depth:
    "This is nested or chained too deeply for podls, so the file is not checked. Split it into simpler statements.",
  work: "This file has too many syntax errors for its size, so podls does not check it. Run ruby -c on it to find the first.",
};

/** Throws only `OutOfTime`. Text that is not valid Ruby is repaired and parsed again, and each repair is a problem. */
export function parseRuby(path: string, text: string, options: ParseOptions = {}): RubyFile {
  return parse(path, text, options, undefined);
}

/**
 * Parses for completion, so that whatever could be typed at `offset` has a node there. That is the half-typed word or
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
  const budget = new ParseBudget(options.machine);
  const quotes = options.straightenQuotes ? curlyQuoteProblems(text) : [];
  const repaired = new RepairedText(quotes.length > 0 ? straighten(text) : text);
  const unread = (problems: readonly SyntaxProblem[]): RubyFile => {
    const body = [{ kind: "broken", start: 0, end: text.length } as const];
    return { path, text, body, comments: [], problems };
  };

  try {
    if (cursor !== undefined) repaired.apply([{ edits: editsAtCursor(repaired.text, cursor, budget) }]);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const isBroken = isHugeAndBadlyBroken(repaired.text, budget);
      const result = isBroken ? undefined : read(repaired.text, budget, path, options.cache);
      if (result) {
        const misplaced = repaired.restore(result.misplaced);
        const problems = [...quotes, ...repaired.problems, ...misplaced].sort((a, b) => a.start - b.start);
        const body = repaired.restore(result.body);
        return { path, text, body, comments: repaired.restore(result.comments), problems };
      }
      const repairs = findRepairs(repaired.text, budget);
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
      "podls cannot read the Ruby in this file. Run ruby -c on it to see whether it is valid.",
    ),
  ]);
}

function editsAtCursor(text: string, cursor: number, budget: ParseBudget): TextEdit[] {
  const offset = Math.max(0, Math.min(cursor, text.length));
  const placeholder = placeholderAt(text, offset, budget);
  return placeholder ? [insert(offset, placeholder)] : [];
}

function tooComplex(text: string, start: number, message: string): SyntaxProblem {
  return { kind: "too-complex", start, end: Math.min(lineEnd(text, start), start + 80), message };
}
