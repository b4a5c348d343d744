// Scripts often print their reason, or have a command print it, just before they stop.

import type { EvalContext } from "../evaluator/context.js";
import type { Invocation } from "../evaluator/invocation.js";
import { scalarText } from "../values/text.js";
import { NIL, type Value } from "../values/value.js";

const lastPrints = new WeakMap<EvalContext, { call: Invocation; text: string | undefined }>();

export function print(call: Invocation): Value {
  if (call.run.process.isWhole) notePrinted(call, scalarText(call.args[0]));
  return NIL;
}

export function notePrinted(call: Invocation, text: string | undefined): void {
  lastPrints.set(call.run, { call, text });
}

/** What the code directly before a `raise` or `exit` printed, unless a `rescue` could read the message. */
export function printedBefore({ run, scope, node }: Invocation): string | undefined {
  const last = lastPrints.get(run);
  if (last?.call.scope !== scope || run.rescuers > 0) return undefined;
  const { text } = scope.file;
  const isAdjacent = /^[\s;|]+$/.test(text.slice(last.call.node.end, node.start));
  const hasCondition = /^[ \t]*(if|unless)\b/.test(text.slice(node.end, node.end + 10));
  return isAdjacent && !hasCondition ? last.text : undefined;
}
