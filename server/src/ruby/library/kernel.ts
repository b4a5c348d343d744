// These are the methods that any code can call without a receiver.

import { dirname } from "pathe";
import type { Invocation } from "../evaluator/invocation.js";
import { MAX_LOOP_ROUNDS } from "../evaluator/budget.js";
import { Jump, Raised } from "../evaluator/signals.js";
import { scalarText } from "../values/text.js";
import { array, boolean, NIL, string, Unknowable, unknown, type Value } from "../values/value.js";
import { format } from "./format.js";
import { functions } from "./methods.js";
import { Pathname } from "./pathname.js";
import { print, printedBefore } from "./printing.js";

export const KERNEL = functions({
  "puts print warn": print,
  "printf private public": () => NIL,
  "p pp": ({ args }) => (args.length > 1 ? array([...args]) : (args[0] ?? NIL)),
  sleep: () => unknown("podls does not wait"),
  __FILE__: ({ scope }) => string(scope.file.path),
  __dir__: (call) => string(directoryOf(call)),
  "__LINE__ __method__ binding caller rand gets method at_exit trap catch throw gem open": (call) =>
    call.misuse(),
  "block_given?": ({ scope }) =>
    scope.block?.kind === "unknown" ? scope.block : boolean(scope.block !== undefined),
  "lambda proc": (call) =>
    call.block?.kind === "proc"
      ? { ...call.block, isLambda: call.name === "lambda" }
      : call.misuse(call.block),
  loop: (call) => {
    for (let rounds = 0; rounds < MAX_LOOP_ROUNDS; rounds++) call.yield();
    throw new Unknowable(call.run.giveUp(call.at, "a loop does not end"));
  },
  "raise fail abort exit exit!": raise,
  "format sprintf": (call) => string(format(call.text(0), call.args.slice(1), call)),
  Array: (call) => {
    const value = call.arg(0);
    const isList = ["array", "hash", "range", "nil", "unknown"].includes(value.kind);
    return isList ? call.ask(value, "to_a") : array([value]);
  },
  String: (call) => call.ask(call.arg(0), "to_s"),
  Integer: (call) =>
    /^-?(0|[1-9]\d*)$/.test(scalarText(call.arg(0)) ?? "") ? call.ask(call.arg(0), "to_i") : call.misuse(),
  Pathname: (call) => new Pathname(call.text(0)),
});

/** Ruby resolves links for a file that it requires, but not for text that CocoaPods evaluates. */
function directoryOf({ scope, run }: Invocation): string {
  const isLinkedPodspec = run.process.isWhole && run.dialect.runsInsidePodfile && scope.file === run.file;
  return dirname(isLinkedPodspec ? scope.file.path : run.project.realPath(scope.file.path));
}

/** With nothing to rescue it, the method that raises is left and evaluation goes on. */
function raise(call: Invocation): Value {
  const own = scalarText(call.args.findLast((arg) => arg.kind === "string"));
  const printed = printedBefore(call);
  const message =
    own && printed ? `${own.replace(/([.!?])?$/, (end) => end || ".")} ${printed}` : (own ?? printed);
  const { run, scope, node, nameSpan } = call;
  const failure = run.failure({ kind: "raise", message }, scope, node, nameSpan, run.hasAssumed);
  // A prediction is about the install that goes on, so a branch that may raise casts no doubt on what follows.
  if (run.process.isWhole && run.reach === "uncertain") throw new Raised(failure);
  const cause = run.raise(failure);
  if (scope.method) throw new Jump(call.scope.exits.return, unknown(message ?? cause.reason, call.at));
  return cause;
}
