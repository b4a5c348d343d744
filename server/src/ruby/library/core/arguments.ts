// The ArgumentErrors and TypeErrors of core methods.

import type { ArgumentKind } from "../../evaluator/evaluation.js";
import type { Invocation } from "../../evaluator/invocation.js";
import { describeArity } from "../../evaluator/parameters.js";
import type { Node } from "../../syntax/tree.js";
import { isNumber, type Unknown, type Value } from "../../values/value.js";
import { coreClass } from "./names.js";
import { evidentOwner, ownerOf, writtenCall } from "./owner.js";
import { signatureOf } from "./signatures.js";

/** The versions of these libraries differ in the number of arguments. */
const VARYING_ARITY = /^(JSON|YAML|FileUtils|Shellwords)\.$/;

/** Fails as Ruby would if a core method surely refuses the call's arguments. */
export function failIfRefused(call: Invocation): Unknown | undefined {
  const { run, node, name, receiver } = call;
  const owner = receiver && ownerOf(receiver);
  if (!owner || call.hasUnknownSplat || call.hasAssumedSplat) return undefined;
  const { patchesCoreClass, hasUnreadGem, hasUnreadScript } = run.process;
  if (patchesCoreClass || hasUnreadGem || hasUnreadScript) return undefined;
  // In code that does not run now, a variable may hold something else when it does.
  if ((run.reach !== "taken" || receiver.assumed) && evidentOwner(call) !== owner) return undefined;

  if (node.kind === "assignment" && node.operator === name) return checkTypes(call, owner, [node.value]);
  const nodes = writtenCall(call) && call.argumentNodes;
  return nodes && (checkCount(call, owner, nodes) ?? checkTypes(call, owner, nodes));
}

function checkCount(call: Invocation, owner: string, nodes: readonly Node[]): Unknown | undefined {
  const { name, args, node } = call;
  const arity = coreClass(owner).own.get(name);
  if (!arity) return undefined;
  const needsReplacement = (name === "sub" || name === "sub!") && owner === "String" && !call.block;
  const least = needsReplacement ? 2 : arity.least;
  const mayEndInKeywords = nodes.at(-1)?.kind === "hash" || args.at(-1)?.kind === "hash";
  if (args.length >= least && args.length - Number(mayEndInKeywords) <= arity.most) return undefined;
  const hasSplat = node.kind === "call" && node.args.some(({ kind }) => kind === "splat");
  if (hasSplat || VARYING_ARITY.test(owner)) return undefined;
  const expected = describeArity(least, arity.most);
  return call.fail({ kind: "wrong-arguments", name, given: args.length, expected }, false);
}

function checkTypes(call: Invocation, owner: string, nodes: readonly Node[]): Unknown | undefined {
  const { run, scope, name, args } = call;
  const signature = signatureOf(owner, name);
  for (let index = 0; signature && index < args.length; index++) {
    const expected = signature.each ?? signature.positional?.[index];
    const given = args[index] as Value;
    const kind = kindOf(given);
    const node = nodes[index];
    if (!expected || !kind || !node || expected.includes(kind)) continue;
    const areKeywords = node.kind === "hash" && !node.braced && index > 0;
    const isSure = given.literal === node || (run.reach === "taken" && !given.assumed);
    if (!isSure || areKeywords) continue;
    const cause = { kind: "wrong-type", owner, name, given: kind, expected, origin: given.origin } as const;
    return run.fail(cause, scope, node, node);
  }
  return undefined;
}

/** Undefined for a value that may convert itself to what is needed. */
function kindOf(value: Value): ArgumentKind | undefined {
  if (isNumber(value)) return "number";
  if (value.kind === "object") return ownerOf(value) === "Pathname" ? "pathname" : undefined;
  return value.kind === "unknown" || value.kind === "proc" ? undefined : value.kind;
}
