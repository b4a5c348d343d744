// Tree-sitter only says whether a text is valid. Where it is broken, and why, is worked out here from
// tokens and indentation, coarsest fault first, because each kind hides the finer ones.

import type { ParseBudget } from "../budget.js";
import { conflictRepairs } from "./conflicts.js";
import { nestingRepair } from "./nesting.js";
import type { Repair } from "./repair.js";
import { scan } from "./scan.js";
import { statementRepairs } from "./statement-repairs.js";

export function findRepairs(text: string, budget: ParseBudget): readonly Repair[] {
  const conflicts = conflictRepairs(text);
  if (conflicts.length > 0) return conflicts;
  const scanned = scan(text, budget);
  if (scanned.repairs.length > 0) return scanned.repairs;
  const nesting = nestingRepair(text, scanned.tokens);
  return nesting ? [nesting] : statementRepairs(text, scanned, budget);
}
