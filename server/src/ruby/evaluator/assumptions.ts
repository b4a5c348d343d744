// How the `assumed` mark travels. The evaluator carries it, so that no built-in method has to.

import { changesReceiver } from "../library/index.js";
import { searchAssumed } from "../values/deep.js";
import { asAssumed, isMutable, nextGeneration, type Value } from "../values/value.js";
import type { EvalContext } from "./context.js";
import type { Invocation } from "./invocation.js";
import { visitProc } from "./procs.js";
import { visitRuledOut } from "./speculation.js";

/** These methods of lists and hashes put their arguments in unread, and each keeps its own mark there. */
const ADDS_ITEMS = /^(<<|push|append|unshift|prepend)$/;
const STORES_AT_KEY = /^(\[\]=|store)$/;
/** These move items about without reading them. A method that is not listed is taken to read them all. */
const IGNORES_ITEMS =
  /^(\[\]|\+|at|fetch|dig|first|last|pop|shift|size|length|empty\?|(has_)?key\?|keys|values|each(_pair|_key|_value|_with_index)?|concat|merge!?|to_a|dup|clone|freeze|nil\?|is_a\?)$/;

const PARTS_PER_STEP = 16;

/**
 * Runs a built-in method. If it was given anything assumed, or got anything assumed from its block
 * or from another method, then what it returns and what it changes are assumed too.
 */
export function carryAssumptions(call: Invocation, method: () => Value | undefined): Value | undefined {
  const { run, receiver, name } = call;
  const { assumptions, lastMatch } = run;
  const generation = nextGeneration();
  // This is asked first, since the method may remove the assumed part.
  const isGivenAssumed = call.hasAssumedInput;
  const result = method();
  if (!result) return undefined;

  const isAssumed = isGivenAssumed || run.assumptions > assumptions;
  if ((isAssumed || run.isAssuming) && receiver && isMutable(receiver) && changesReceiver(name))
    asAssumed(receiver);
  if (!isAssumed) return result;
  visitIdleBlock(call);
  if (run.lastMatch !== lastMatch) run.lastMatch = asAssumed(run.lastMatch);
  if (result.kind === "object" && isGivenAssumed && result.generation > generation) result.assumed = true;
  // `each` returns its receiver and a writer its argument, whatever else happens.
  const isPassedOn = result === receiver || /[\w\]]=$/.test(name);
  return isPassedOn ? result : asAssumed(result);
}

/** A block that never ran, because its list is assumed to be empty, is like a branch that was not taken. */
function visitIdleBlock({ run, receiver, block }: Invocation): void {
  if (receiver?.assumed && !run.process.isWhole && block?.kind === "proc" && run.unvisited.has(block.node))
    visitRuledOut(run, true, () => visitProc(run, block));
}

/** Whether the receiver or the arguments hold anything assumed that the method may read. */
export function readsAssumedInput({ run, receiver, name, args, hasAssumedSplat }: Invocation): boolean {
  if (hasAssumedSplat || receiver?.assumed) return true;
  if (receiver?.kind === "array" || receiver?.kind === "hash") {
    if (ADDS_ITEMS.test(name)) return false;
    if (STORES_AT_KEY.test(name)) return args.slice(0, -1).some((key) => holdsAssumed(run, key));
    if (IGNORES_ITEMS.test(name)) return args.some((arg) => arg.assumed);
    if (holdsAssumed(run, receiver)) return true;
  }
  return args.some((arg) => holdsAssumed(run, arg));
}

export function holdsAssumed(run: EvalContext, value: Value): boolean {
  if (value.kind !== "array" && value.kind !== "hash") return value.assumed === true;
  const { isFound, visited } = searchAssumed(value);
  run.budget.spend(Math.floor(visited / PARTS_PER_STEP));
  return isFound;
}

/** Runs code that a condition or a list has selected. If that was assumed, so is the choice. */
export function runSelected<T>(run: EvalContext, isAssumed: boolean, code: () => T): T {
  if (!isAssumed) return code();
  const { isAssuming } = run;
  run.noteAssumedChoice();
  run.isAssuming = true;
  try {
    return code();
  } finally {
    run.isAssuming = isAssuming;
  }
}

/**
 * Marks what an assumed choice gives, unless it has content of its own:
 * the fallback in `ENV['A'] || '1.0'` is the author's, and can be judged.
 */
export function asOutcomeOfAssumption(value: Value): Value {
  return hasOwnContent(value) ? value : asAssumed(value);
}

function hasOwnContent(value: Value): boolean {
  if (value.kind === "string") return value.text !== "";
  if (value.kind === "array") return value.items.length > 0;
  if (value.kind === "hash") return value.entries.size > 0;
  return value.kind === "symbol" || value.kind === "object";
}
