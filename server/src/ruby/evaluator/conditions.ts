import type { Body, Case, If, Logical, Node } from "../syntax/tree.js";
import { boolean, isTruthy, type Unknown, type Value } from "../values/value.js";
import { asOutcomeOfAssumption, runSelected } from "./assumptions.js";
import { invoke } from "./dispatch.js";
import { evaluate, evaluateBody } from "./expressions.js";
import { evaluateList } from "./literals.js";
import type { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { hideVariablesOf, uncertainly, visitSkipped } from "./speculation.js";

export function evaluateIf(run: EvalContext, scope: Scope, node: If): Value {
  const condition = evaluate(run, scope, node.condition);
  const guard = [node.condition];
  if (condition.kind === "unknown")
    return eitherOf(run, scope, condition, guard, [node.then, node.otherwise]);
  const holds = isTruthy(condition);
  visitSkipped(run, scope, holds ? node.otherwise : node.then, guard, condition.assumed);
  return runChosen(run, scope, holds ? node.then : node.otherwise, condition.assumed === true);
}

export function evaluateLogical(run: EvalContext, scope: Scope, node: Logical): Value {
  const left = evaluate(run, scope, node.left);
  if (left.kind === "unknown") return eitherOf(run, scope, left, [node.left], [[node.right]]);
  if (left.assumed) run.noteAssumedChoice();
  if (isTruthy(left) !== (node.kind === "and")) {
    visitSkipped(run, scope, [node.right], [node.left], left.assumed);
    return left;
  }
  return runChosen(run, scope, [node.right], left.assumed === true);
}

export function evaluateCase(run: EvalContext, scope: Scope, node: Case): Value {
  const subject = node.subject && evaluate(run, scope, node.subject);
  const bodies = [...node.whens.map((when) => when.body), node.otherwise];
  const guard = node.subject ? [node.subject] : node.whens.flatMap((when) => when.patterns);
  let assumed = subject?.assumed === true;
  let taken = node.otherwise;
  for (const [index, when] of node.whens.entries()) {
    const match = matchAny(run, scope, when.patterns, subject);
    if (match.kind === "unknown") return eitherOf(run, scope, match, guard, bodies.slice(index));
    assumed ||= match.assumed === true;
    if (isTruthy(match)) {
      taken = when.body;
      break;
    }
  }
  for (const body of bodies) if (body !== taken) visitSkipped(run, scope, body, guard, assumed);
  return runChosen(run, scope, taken, assumed);
}

function matchAny(
  run: EvalContext,
  scope: Scope,
  patterns: readonly Node[],
  subject: Value | undefined,
): Value {
  const { values, nodes, unknownSplat } = evaluateList(run, scope, patterns);
  let result: Value = unknownSplat ?? boolean(false);
  for (const [index, pattern] of values.entries()) {
    const node = nodes[index];
    const match = subject && node ? invoke(run, scope, node, pattern, "===", [subject]) : pattern;
    if (match.kind !== "unknown" && isTruthy(match)) return match;
    if (match.kind === "unknown" || (match.assumed && result.kind !== "unknown")) result = match;
  }
  return result;
}

function runChosen(run: EvalContext, scope: Scope, body: Body, isAssumed: boolean): Value {
  if (!isAssumed) return evaluateBody(run, scope, body);
  return asOutcomeOfAssumption(runSelected(run, true, () => evaluateBody(run, scope, body)));
}

function eitherOf(run: EvalContext, scope: Scope, cause: Unknown, guard: Body, bodies: Body[]): Value {
  const alternatives = bodies.map((body) => () => {
    // A hook's uncertain failures are not reported, and its keys must stay known to limit what becomes unknown.
    if (!run.hookHost) hideVariablesOf(run, scope, guard);
    evaluateBody(run, scope, body);
  });
  return uncertainly(run, cause, ...alternatives);
}
