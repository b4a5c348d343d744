import { BoundedCache } from "../../base/bounded-cache.js";
import type { Span } from "../../base/text/span.js";
import type { ParseBudget } from "./budget.js";
import type { CstNode } from "./cst.js";
import { applyGrammarWorkarounds } from "./grammar-workarounds.js";
import { lower } from "./lower.js";
import { splice } from "./splice.js";
import { isRefused, misplacedDefinitions } from "./validate.js";
import { type Trivia, collectTrivia } from "./trivia.js";
import { type EarlierTree, parseCst } from "./tree-sitter.js";
import type { Body, SyntaxProblem } from "./tree.js";

/** This is the result of parsing a text that needs no repair. */
export interface ParseResult {
  readonly text: string;
  /** This is the text as the grammar was shown it. */
  readonly disguised: string;
  readonly body: Body;
  readonly comments: readonly Span[];
  readonly misplaced: readonly SyntaxProblem[];
}

const CACHED_FILES = 4;
/** What it costs to start tree-sitter, in characters. */
const COST_OF_A_PARSE = 30;

/** The last valid text of the files that were parsed most recently, from which their next parse starts. */
export class ParseCache {
  readonly results = new BoundedCache<ParseResult>(CACHED_FILES);
  readonly trees = new BoundedCache<EarlierTree>(CACHED_FILES, ({ tree }) => tree.delete());
}

/** Undefined unless the text is valid Ruby. It reuses what it can of the file's last result. */
export function read(
  text: string,
  budget: ParseBudget,
  path: string,
  cache?: ParseCache,
): ParseResult | undefined {
  // The whole text counts even if little of it is parsed, or else the outcome would depend on the cache.
  budget.spend(text.length);
  const last = cache?.results.get(path);
  if (last?.text === text) return last;
  const disguised = applyGrammarWorkarounds(text);
  const result =
    (last && splice(last, text, disguised, budget)) ??
    lowerWhole(parseCst(disguised, budget, cache && { trees: cache.trees, path }), text, disguised);
  if (result) cache?.results.set(path, result);
  return result;
}

export function isRuby(code: string, budget: ParseBudget): boolean {
  budget.spend(COST_OF_A_PARSE + code.length);
  const root = parseCst(applyGrammarWorkarounds(code), budget);
  return root !== undefined && triviaIfValid(root, code) !== undefined;
}

function lowerWhole(root: CstNode | undefined, text: string, disguised: string): ParseResult | undefined {
  const found = root && triviaIfValid(root, text);
  if (!root || !found) return undefined;
  const body = lower(root, text, found.heredocs);
  return { text, disguised, body, comments: found.comments, misplaced: misplacedDefinitions(root, text) };
}

function triviaIfValid(root: CstNode, text: string): Trivia | undefined {
  // Trivia come first because collecting them checks the depth.
  const found = collectTrivia(root);
  return found.unclosedHeredocs > 0 || isRefused(root, text) ? undefined : found;
}
