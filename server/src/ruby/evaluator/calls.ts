import type { Call, Yield } from "../syntax/tree.js";
import { unknown, type Value } from "../values/value.js";
import { send } from "./dispatch.js";
import { evaluate } from "./expressions.js";
import { Invocation } from "./invocation.js";
import { evaluateList } from "./literals.js";
import { makeProc } from "./procs.js";
import type { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { leavable } from "./speculation.js";

export function evaluateCall(run: EvalContext, scope: Scope, node: Call): Value {
  const receiver = node.receiver && evaluate(run, scope, node.receiver);
  if (node.safe && receiver?.kind === "nil") return receiver;
  if (node.name === "") return unknown("the code here is unfinished", run.shown(scope, node));

  const {
    values: args,
    nodes: argumentNodes,
    unknownSplat,
    hasAssumedSplat,
  } = evaluateList(run, scope, node.args);
  // `**{}` passes nothing.
  const last = args.at(-1);
  const lastNode = last?.kind === "hash" && last.entries.size === 0 ? argumentNodes.at(-1) : undefined;
  if (lastNode?.kind === "hash" && !lastNode.braced) args.pop();

  const passed = node.blockArgument && evaluate(run, scope, node.blockArgument);
  const written = node.block && makeProc(run, scope, node.block, {});
  const block = written ?? (passed?.kind === "nil" ? undefined : passed);
  const parts = {
    node,
    receiver,
    name: node.name,
    args,
    argumentNodes,
    block,
    hasUnknownSplat: !!unknownSplat,
    hasAssumedSplat,
  };
  const call = new Invocation(run, scope, parts);
  return written?.owner ? leavable(run, written.owner, () => send(call)) : send(call);
}

export function evaluateYield(run: EvalContext, scope: Scope, node: Yield): Value {
  const { values, unknownSplat } = evaluateList(run, scope, node.args);
  const call = new Invocation(run, scope, { node, name: "yield", args: values, block: scope.block });
  return unknownSplat ? call.yieldUnknown() : call.yield(...values);
}
