// Makes and runs blocks, lambdas and methods.

import { locate } from "../../base/text/span.js";
import type { Block, Def } from "../syntax/tree.js";
import { Table } from "../values/object.js";
import { type Proc, unknown, type Value } from "../values/value.js";
import { evaluateBody } from "./expressions.js";
import { bindParameters } from "./parameters.js";
import type { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { leavable } from "./speculation.js";

export interface Activation {
  /** Leave it undefined to make every parameter unknown. */
  readonly args: readonly Value[] | undefined;
  readonly self?: Value;
  readonly block?: Value;
  /** Given for a block that runs as a method. */
  readonly name?: string;
}

export function makeProc(run: EvalContext, scope: Scope, node: Block | Def, owner?: object): Proc {
  const origin = locate(scope.file.path, node);
  const proc: Proc = { kind: "proc", node, scope, isLambda: node.kind === "def", owner, origin };
  if (scope.file === run.file && !run.visited.has(node)) run.unvisited.set(node, proc);
  return proc;
}

export function runProc(run: EvalContext, proc: Proc, activation: Activation): Value {
  const { node, scope: outer } = proc;
  const { args, self, block, name = node.kind === "def" ? node.name : undefined } = activation;
  run.budget.spend(2);
  run.visited.add(node);
  run.unvisited.delete(node);
  const exit = {};
  const isMethod = node.kind === "def";
  const scope: Scope = {
    file: outer.file,
    methods: outer.methods,
    modules: outer.modules,
    body: node.body,
    locals: new Table(),
    outer: isMethod ? undefined : outer,
    self: self ?? outer.self,
    method: name === undefined ? outer.method : { proc, name, args },
    block: isMethod ? block : outer.block,
    exits: proc.isLambda
      ? { return: exit, next: exit, break: exit }
      : { return: outer.exits.return, next: exit, break: proc.owner },
  };
  // A whole process makes assumptions all along. Only a method's own bear on whether it raises.
  const { hasAssumed } = run;
  const isOnItsOwn = isMethod && run.process.isWhole;
  if (isOnItsOwn) run.hasAssumed = run.isAssuming;
  try {
    return leavable(run, exit, () => {
      bindParameters(run, scope, proc, args, block);
      return evaluateBody(run, scope, node.body);
    });
  } finally {
    if (isOnItsOwn) run.hasAssumed = hasAssumed;
  }
}

/** Runs a method or block without knowing what it is given. */
export function visitProc(run: EvalContext, proc: Proc): Value {
  return runProc(run, proc, { args: undefined, block: unknown("it is a block that the caller gives") });
}
