import type { Begin, Rescue } from "../syntax/tree.js";
import { asAssumed, unknown, type Value } from "../values/value.js";
import { assignTo } from "./assignment.js";
import { runSelected } from "./assumptions.js";
import type { Failure } from "./evaluation.js";
import { evaluateBody } from "./expressions.js";
import { reasonFor, type EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { Raised } from "./signals.js";
import { isSignal, uncertainly, visitSkipped } from "./speculation.js";

export function evaluateBegin(run: EvalContext, scope: Scope, node: Begin): Value {
  let result: Value;
  try {
    result =
      node.rescues.length > 0 ? evaluateRescued(run, scope, node) : evaluateBody(run, scope, node.body);
  } catch (signal) {
    if (isSignal(signal)) evaluateBody(run, scope, node.ensure);
    throw signal;
  }
  evaluateBody(run, scope, node.ensure);
  return result;
}

function evaluateRescued(run: EvalContext, scope: Scope, node: Begin): Value {
  const unknownsBefore = run.unknownCalls;
  let result: Value;
  try {
    result = rescuable(run, () => evaluateBody(run, scope, node.body));
  } catch (signal) {
    if (!(signal instanceof Raised)) throw signal;
    return handle(run, scope, node, signal);
  }
  if (run.unknownCalls > unknownsBefore && !isTakenToSucceed(run, node, result)) {
    const cause = unknown("podls cannot tell whether the code before `rescue` fails", run.shown(scope, node));
    const clauses = node.rescues.map((clause) => () => runClause(run, scope, clause));
    return uncertainly(run, cause, () => evaluateBody(run, scope, node.otherwise), ...clauses);
  }
  for (const clause of node.rescues) visitSkipped(run, scope, clause.body, []);
  return node.otherwise.length > 0 ? evaluateBody(run, scope, node.otherwise) : result;
}

/** In a whole process, code that gives a result is taken to have worked, unless it tries for a gem. */
function isTakenToSucceed(run: EvalContext, { rescues }: Begin, result: Value): boolean {
  const triesForGem = rescues.some((clause) => classNamesOf(clause).includes("LoadError"));
  return run.process.isWhole && result.kind !== "unknown" && !triesForGem;
}

function classNamesOf({ classes }: Rescue): string[] {
  return classes.map((node) => (node.kind === "constant" ? node.name : ""));
}

function rescuable(run: EvalContext, code: () => Value): Value {
  run.rescuers++;
  try {
    return code();
  } finally {
    run.rescuers--;
  }
}

function handle(run: EvalContext, scope: Scope, node: Begin, signal: Raised): Value {
  const { failure } = signal;
  const clause = node.rescues.find((candidate) => catches(candidate, failure));
  if (!clause) {
    if (run.rescuers > 0) throw signal;
    run.failures.push(failure);
    return run.gap(failure.at, reasonFor(failure));
  }
  const isAssumed = failure.assumed || (failure.kind === "missing-file" && !run.process.isWhole);
  const result = runSelected(run, isAssumed, () => runClause(run, scope, clause));
  return isAssumed ? asAssumed(result) : result;
}

/** A clause that names classes is taken to name the right one, but a plain `rescue` misses a failed `require`. */
function catches(clause: Rescue, failure: Failure): boolean {
  const isLoadError = failure.kind === "missing-file" && /^(require|load)/.test(failure.wantedBy);
  const names = classNamesOf(clause);
  if (isLoadError) return names.some((name) => /^(Load|Script)Error$|^Exception$/.test(name));
  return names.length === 0 || names.some((name) => name !== "LoadError");
}

function runClause(run: EvalContext, scope: Scope, clause: Rescue): Value {
  if (clause.target) assignTo(run, scope, clause.target, unknown("it is an exception"));
  return evaluateBody(run, scope, clause.body);
}
