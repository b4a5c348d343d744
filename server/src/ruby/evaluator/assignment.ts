import { locate } from "../../base/text/span.js";
import type { Assignment, Call, Constant, Node } from "../syntax/tree.js";
import { RubyModule } from "../values/object.js";
import { array, isTruthy, NIL, takenFrom, type Value } from "../values/value.js";
import { asOutcomeOfAssumption, runSelected } from "./assumptions.js";
import { send } from "./dispatch.js";
import { evaluate } from "./expressions.js";
import { Invocation } from "./invocation.js";
import { evaluateList } from "./literals.js";
import { lookUpConstant, tableOfVariable } from "./names.js";
import type { EvalContext } from "./context.js";
import { type Scope, tableOfLocal } from "./scope.js";
import { uncertainly, visitSkipped } from "./speculation.js";

/** A place is something that can be assigned to, with its receiver and index already evaluated. */
interface Place {
  read(): Value;
  write(value: Value): void;
}

export function evaluateAssignment(run: EvalContext, scope: Scope, node: Assignment): Value {
  const { target, operator } = node;
  const place =
    target.kind === "call" ? memberPlace(run, scope, target, node) : namePlace(run, scope, target);
  if (operator) return evaluateUpdate(run, scope, node, operator, place);
  const value = evaluate(run, scope, node.value);
  place.write(value);
  return value;
}

/** Evaluates `a += b`, `a ||= b` and the like. */
function evaluateUpdate(
  run: EvalContext,
  scope: Scope,
  node: Assignment,
  operator: string,
  place: Place,
): Value {
  const assign = (value: Value): Value => {
    place.write(value);
    return value;
  };
  const right = (): Value => evaluate(run, scope, node.value);
  const current = place.read();
  if (operator !== "||" && operator !== "&&") {
    return assign(
      send(new Invocation(run, scope, { node, receiver: current, name: operator, args: [right()] })),
    );
  }
  if (current.kind === "unknown") return uncertainly(run, current, () => assign(right()));
  if (isTruthy(current) === (operator === "&&"))
    return runSelected(run, current.assumed === true, () => assign(right()));
  visitSkipped(run, scope, [node.value], []);
  return current;
}

/** Assigns to a variable, a constant or a list of targets. */
export function assignTo(run: EvalContext, scope: Scope, target: Node, given: Value): void {
  const value = run.isAssuming && target.kind !== "call" ? asOutcomeOfAssumption(given) : given;
  if (run.isTraced(scope)) run.trace.record(target, value, run.reach);
  switch (target.kind) {
    case "identifier":
      return run.journal.assign(tableOfLocal(scope, target.name) ?? scope.locals, target.name, value);
    case "variable": {
      const table = tableOfVariable(run, scope, target.name);
      return table && run.journal.assign(table, target.name, value);
    }
    case "constant":
      return assignConstant(run, scope, target, value);
    case "call":
      return memberPlace(run, scope, target).write(value);
    case "splat":
      return target.value && assignTo(run, scope, target.value, value);
    case "targets": {
      const rest = target.items.findIndex((item) => item.kind === "splat");
      const parts = destructure(value, target.items.length, rest);
      return target.items.forEach((item, index) =>
        assignTo(run, scope, item, takenFrom(value, parts[index] ?? NIL)),
      );
    }
  }
}

export function assignConstant(run: EvalContext, scope: Scope, node: Constant, value: Value): void {
  const owner = node.scope ? evaluate(run, scope, node.scope) : (scope.modules[0] ?? run.root);
  if (!(owner instanceof RubyModule)) return;
  const { constants } = owner;
  constants.definitions ??= new Map();
  if (!constants.definitions.has(node.name))
    constants.definitions.set(node.name, locate(scope.file.path, node.nameSpan));
  run.journal.assign(constants, node.name, value);
}

/** Spreads a value over `count` names, of which the one at `rest` (or none, for -1) takes what is left over. */
export function destructure(value: Value, count: number, rest: number): Value[] {
  if (value.kind === "unknown") return Array.from({ length: count }, () => value);
  const items = value.kind === "array" ? value.items : [value];
  if (rest < 0) return items.slice(0, count);
  const tail = Math.max(rest, items.length - (count - rest - 1));
  const head = Array.from({ length: rest }, (_, index) => items[index] ?? NIL);
  return [...head, array(items.slice(rest, tail)), ...items.slice(tail)];
}

function namePlace(run: EvalContext, scope: Scope, target: Node): Place {
  const read = (): Value => {
    if (target.kind === "identifier") return tableOfLocal(scope, target.name)?.get(target.name) ?? NIL;
    if (target.kind === "constant") return lookUpConstant(run, scope, target) ?? run.absent(NIL);
    return evaluate(run, scope, target);
  };
  return { read, write: (value) => assignTo(run, scope, target, value) };
}

function memberPlace(run: EvalContext, scope: Scope, target: Call, assignment?: Assignment): Place {
  const receiver = target.receiver ? evaluate(run, scope, target.receiver) : scope.self;
  const { values, nodes } = evaluateList(run, scope, target.args);
  const isSkipped = target.safe && receiver.kind === "nil";
  const call = (node: Node, name: string, args: Value[], argumentNodes: readonly Node[]): Value =>
    isSkipped ? NIL : send(new Invocation(run, scope, { node, receiver, name, args, argumentNodes }));
  return {
    read: () => call(target, target.name, values, nodes),
    write: (value) =>
      call(
        assignment ?? target,
        `${target.name}=`,
        values.concat(value),
        nodes.concat(assignment?.value ?? target),
      ),
  };
}
