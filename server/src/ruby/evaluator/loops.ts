import type { Body, For, While } from "../syntax/tree.js";
import { isTruthy, NIL, takenFrom, unknown, type Value } from "../values/value.js";
import { assignTo } from "./assignment.js";
import { runSelected } from "./assumptions.js";
import { MAX_LOOP_ROUNDS } from "./budget.js";
import { invoke } from "./dispatch.js";
import { evaluate, evaluateBody } from "./expressions.js";
import type { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { leavable, uncertainly, visitSkipped } from "./speculation.js";

export function evaluateWhile(run: EvalContext, scope: Scope, node: While): Value {
  const exit = {};
  const round = (): Value => runRound(run, scope, node.body, exit);
  const runsFirst = node.form === "modifier" && node.body[0]?.kind === "begin";
  return leavable(run, exit, () => {
    if (runsFirst) round();
    for (let rounds = 0; rounds < MAX_LOOP_ROUNDS; rounds++) {
      const condition = evaluate(run, scope, node.condition);
      if (condition.kind === "unknown") return uncertainly(run, condition, round);
      if (isTruthy(condition) === node.until) {
        if (condition.assumed) run.noteAssumedChoice();
        if (rounds === 0) visitSkipped(run, scope, node.body, [node.condition], condition.assumed);
        return NIL;
      }
      runSelected(run, condition.assumed === true, round);
    }
    return uncertainly(run, run.giveUp(run.shown(scope, node.condition), "a loop does not end"), round);
  });
}

export function evaluateFor(run: EvalContext, scope: Scope, node: For): Value {
  const collection = evaluate(run, scope, node.collection);
  const list = collection.kind === "array" ? collection : invoke(run, scope, node, collection, "to_a", []);
  const exit = {};
  const round = (item: Value): Value => {
    assignTo(run, scope, node.target, item);
    return runRound(run, scope, node.body, exit);
  };
  return leavable(run, exit, () => {
    if (list.kind !== "array") {
      const cause = list.kind === "unknown" ? list : unknown("a loop goes over something that is no list");
      return uncertainly(run, cause, () => round(cause));
    }
    if (list.items.length === 0) visitSkipped(run, scope, node.body, [], list.assumed);
    for (const item of [...list.items])
      runSelected(run, list.assumed === true, () => round(takenFrom(list, item)));
    return collection;
  });
}

function runRound(run: EvalContext, scope: Scope, body: Body, exit: object): Value {
  const next = {};
  const inner: Scope = { ...scope, exits: { ...scope.exits, next, break: exit } };
  return leavable(run, next, () => evaluateBody(run, inner, body));
}
