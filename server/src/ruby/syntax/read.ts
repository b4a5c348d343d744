import { BoundedCache } from "../../base/bounded-cache.js";
import type { Span } from "../../base/text/span.js";
import type { CstNode } from "./cst.js";
import { applyGrammarWorkarounds } from "./grammar-workarounds.js";
import { lower } from "./lower.js";
import { splice } from "./splice.js";
import { isRefused, misplacedDefinitions } from "./validate.js";
import { type Trivia, collectTrivia } from "./trivia.js";
import { parseCst, CACHED_FILES } from "./tree-sitter.js";
import type { Body, SyntaxProblem } from "./tree.js";

/** A text that needs no repair. */
export interface ParseResult {
  readonly text: string;
  /** As the grammar was shown it. */
  readonly disguised: string;
  readonly body: Body;
  readonly comments: readonly Span[];
  readonly misplaced: readonly SyntaxProblem[];
}

const latest = new BoundedCache<ParseResult>(CACHED_FILES);

/** Undefined unless the text is valid Ruby. It reuses what it can of the file's last reading. */
export function read(text: string, deadline: number, path: string): ParseResult | undefined {
  const last = latest.get(path);
  if (last?.text === text) return last;
  const disguised = applyGrammarWorkarounds(text);
  const reading =
    (last && splice(last, text, disguised, deadline)) ?? readWhole(text, disguised, deadline, path);
  if (reading) latest.set(path, reading);
  return reading;
}

export function isRuby(code: string, deadline: number): boolean {
  const root = parseCst(applyGrammarWorkarounds(code), deadline);
  return root !== undefined && surveyIfValid(root, code) !== undefined;
}

function readWhole(text: string, disguised: string, deadline: number, path: string): ParseResult | undefined {
  const root = parseCst(disguised, deadline, path);
  const found = root && surveyIfValid(root, text);
  if (!root || !found) return undefined;
  const body = lower(root, text, found.heredocs);
  return { text, disguised, body, comments: found.comments, misplaced: misplacedDefinitions(root, text) };
}

function surveyIfValid(root: CstNode, text: string): Trivia | undefined {
  // The survey comes first because it checks the depth.
  const found = collectTrivia(root);
  return found.unclosedHeredocs > 0 || isRefused(root, text) ? undefined : found;
}
