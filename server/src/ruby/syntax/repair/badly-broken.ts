// Tree-sitter cannot be told to stop at the first error. It recovers, at ten times the cost of parsing,
// so a huge text that is full of errors must be recognized without it.

import type { ParseBudget } from "../budget.js";
import { isRuby } from "../read.js";
import { nestingRepair } from "./nesting.js";
import { scan } from "./scan.js";
import { spell } from "./statement-repairs.js";
import { statementsOf } from "./statements.js";

const HUGE = 200_000;
const SAMPLE_SIZE = 200;
/** The scanner is rough, so a few errors prove nothing. */
const MANY_ERRORS = 20;

export function isHugeAndBadlyBroken(text: string, budget: ParseBudget): boolean {
  if (text.length < HUGE) return false;
  const { tokens, repairs } = scan(text, budget);
  if (repairs.length > 0) return repairs.length >= MANY_ERRORS;
  if (nestingRepair(text, tokens)) return false;
  const statements = statementsOf(tokens);
  const stride = Math.ceil(statements.length / SAMPLE_SIZE);
  const sample = statements.filter((_, index) => index % stride === 0);
  return sample.filter((statement) => !isRuby(spell(statement.tokens, []), budget)).length >= MANY_ERRORS;
}
