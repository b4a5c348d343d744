import type { Body, Node } from "../syntax/tree.js";
import { asAssumed, boolean, isTruthy, NIL, unknown, type Value } from "../values/value.js";
import { evaluateAssignment } from "./assignment.js";
import { evaluateCall, evaluateYield } from "./calls.js";
import { evaluateCase, evaluateIf, evaluateLogical } from "./conditions.js";
import { defineMethod, defineModule } from "./definitions.js";
import { evaluateBegin } from "./exceptions.js";
import { evaluateLiteral, plainString } from "./literals.js";
import { evaluateFor, evaluateWhile } from "./loops.js";
import { evaluateConstant, evaluateDefined, evaluateIdentifier, evaluateVariable } from "./names.js";
import { makeProc } from "./procs.js";
import type { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { Jump } from "./signals.js";
import { isSignal, visitSkipped } from "./speculation.js";

export function evaluateBody(run: EvalContext, scope: Scope, body: Body): Value {
  let result: Value = NIL;
  for (let index = 0; index < body.length; index++) {
    const statement = body[index] as Node;
    try {
      result = evaluate(run, scope, statement);
    } catch (signal) {
      if (isSignal(signal)) visitSkipped(run, scope, body.slice(index + 1), guardOf(statement));
      throw signal;
    }
  }
  return result;
}

export function evaluate(run: EvalContext, scope: Scope, node: Node): Value {
  const { budget } = run;
  budget.spend(1);
  // A plain string speaks for itself, and most of a file is those.
  const plain = node.kind === "string" && plainString(run, scope, node);
  if (plain) return plain;
  if (!budget.descend()) return run.giveUp(run.shown(scope, node), "calls are nested too deeply");
  try {
    const value = dispatch(run, scope, node);
    if (run.isTraced(scope)) run.trace.record(node, value, run.reach);
    return value;
  } finally {
    budget.ascend();
  }
}

function dispatch(run: EvalContext, scope: Scope, node: Node): Value {
  switch (node.kind) {
    case "call":
      return evaluateCall(run, scope, node);
    case "self":
      return scope.self;
    case "identifier":
      return evaluateIdentifier(run, scope, node);
    case "variable":
      return evaluateVariable(run, scope, node);
    case "constant":
      return evaluateConstant(run, scope, node);
    case "defined":
      return evaluateDefined(run, scope, node.operand);
    case "yield":
      return evaluateYield(run, scope, node);
    case "block":
      return { ...makeProc(run, scope, node), isLambda: true };
    case "assignment":
      return evaluateAssignment(run, scope, node);
    case "and":
    case "or":
      return evaluateLogical(run, scope, node);
    case "not":
      return negate(evaluate(run, scope, node.operand));
    case "if":
      return evaluateIf(run, scope, node);
    case "case":
      return evaluateCase(run, scope, node);
    case "while":
      return evaluateWhile(run, scope, node);
    case "for":
      return evaluateFor(run, scope, node);
    case "begin":
      return evaluateBegin(run, scope, node);
    case "return":
    case "break":
    case "next": {
      const value = node.value ? evaluate(run, scope, node.value) : NIL;
      throw new Jump(scope.exits[node.kind] ?? scope.exits.return, value, node);
    }
    case "def":
      return defineMethod(run, scope, node);
    case "module":
      return defineModule(run, scope, node);
    case "unsupported": {
      const cause = run.unreadCode(run.shown(scope, node), `podls does not evaluate ${node.what}`);
      visitSkipped(run, scope, node.children, []);
      return cause;
    }
    case "broken":
    case "pair":
    case "splat":
    case "targets":
      return unknown("the code here is unfinished", run.shown(scope, node));
    default:
      return evaluateLiteral(run, scope, node);
  }
}

function negate(value: Value): Value {
  if (value.kind === "unknown") return value;
  const result = boolean(!isTruthy(value));
  return value.assumed ? asAssumed(result) : result;
}

/** Returns the condition of `return if …`, which protects the statements after it. */
function guardOf(statement: Node): Body {
  if (statement.kind === "if") return [statement.condition];
  return statement.kind === "and" || statement.kind === "or" ? [statement.left] : [];
}
