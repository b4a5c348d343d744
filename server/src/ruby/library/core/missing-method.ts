// Calls of methods that a core class does not have.

import type { EvalContext } from "../../evaluator/context.js";
import type { Invocation } from "../../evaluator/invocation.js";
import { type Unknown, unknown } from "../../values/value.js";
import { rubyNamesFor } from "./foreign-names.js";
import { mayHaveMethod } from "./names.js";
import { evidentOwner, ownerOf, writtenCall } from "./owner.js";

/** Fails as Ruby would if the receiver surely lacks the method. A nil receiver is left to the caller. */
export function failIfMissing(call: Invocation): Unknown | undefined {
  const { run, scope, node, name, receiver } = call;
  const evident = evidentOwner(call);
  const owner = evident ?? (receiver && ownerOf(receiver));
  if (!receiver || !owner || owner === "NilClass" || !lacksMethod(run, owner, name)) return undefined;
  if (receiver.kind === "nil" && (!receiver.assumed || mayHaveMethod("NilClass", name))) return undefined;

  // In code that does not run now, a variable may hold something else when it does.
  const isSure = evident !== undefined || (run.reach === "taken" && !receiver.assumed);
  const span = spanOfName(call);
  if (!span || !(isSure || rubyNamesFor(name))) return undefined;
  const { hasUnreadGem, hasUnreadScript } = run.process;
  const cause = {
    kind: "undefined-method",
    name,
    receiver: receiver.kind === "nil" ? unknown("it comes from the environment") : receiver,
    core: { owner, afterUnreadFile: hasUnreadGem || hasUnreadScript },
  } as const;
  return run.fail(cause, scope, node, span);
}

/** Whether no library and no evaluated code gives the class this method, and the code has not tested for it. */
function lacksMethod({ process }: EvalContext, owner: string, name: string): boolean {
  const { everDefined, probedMethods, patchesCoreClass } = process;
  const mayBeDefined = patchesCoreClass || everDefined.has(name) || everDefined.has("method_missing");
  return !mayBeDefined && !probedMethods.has(name) && !mayHaveMethod(owner, name);
}

/** Where the code names the method: in a call, in `+=`, or in `&:name`. */
function spanOfName(call: Invocation): Invocation["nameSpan"] | undefined {
  const { node, name, scope } = call;
  if (writtenCall(call) || (node.kind === "assignment" && node.operator === name)) return call.nameSpan;
  const passed = node.kind === "call" ? node.blockArgument : undefined;
  const isPassed = passed && scope.file.text.slice(passed.start, passed.end) === `:${name}`;
  return isPassed ? { start: passed.start + 1, end: passed.end } : undefined;
}
