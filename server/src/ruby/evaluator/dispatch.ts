// Finds the method that a call means.

import { encloses } from "../../base/text/span.js";
import { closestWord } from "../../base/text/words.js";
import { builtinMethod, changesReceiver } from "../library/index.js";
import { KERNEL_COMMANDS } from "../library/commands.js";
import { failIfRefused } from "../library/core/arguments.js";
import { failIfMissing } from "../library/core/missing-method.js";
import { mayHaveMethod } from "../library/core/names.js";
import { ownerOf } from "../library/core/owner.js";
import { KERNEL } from "../library/kernel.js";
import type { Node } from "../syntax/tree.js";
import { HostModule, Instance, NativeMethod, RubyModule, UserModule } from "../values/object.js";
import { isShared, nextGeneration, type Unknown, Unknowable, unknown, type Value } from "../values/value.js";
import { carryAssumptions } from "./assumptions.js";
import { Invocation } from "./invocation.js";
import { LOADING } from "./loading.js";
import { argumentMismatch } from "./parameters.js";
import { runProc } from "./procs.js";
import type { EvalContext } from "./context.js";
import { type Scope, visibleLocals } from "./scope.js";

/** Matches methods that every object has, from Ruby or from the libraries that CocoaPods loads, and podls lacks. */
const RUBYS_OWN =
  /^((define|singleton|instance|class|module|const|public|private|protected|remove|undef|alias|attr)_\w+[?]?|include|using|autoload|methods|object_id|hash|frozen\?|equal\?|display|fork|select|srand|putc|test|readlines?|(local|global)_variables|caller_locations|to_(yaml|enum|param|query)|enum_for|pretty_\w+|deep_dup|as_json|Float|Hash|Rational|URI|JSON|Digest)$/;
const DEFINES_THINGS = /^(define_|include$|using$|alias_|attr_|instance_variable_set|const_set)/;

const PATCHES_RECEIVER =
  /^((class|module)_(eval|exec)|include|prepend|define_\w+|alias_method|singleton_class)$/;

export function invoke(
  run: EvalContext,
  scope: Scope,
  node: Node,
  receiver: Value | undefined,
  name: string,
  args: readonly Value[],
): Value {
  return send(new Invocation(run, scope, { node, receiver, name, args }));
}

export function send(call: Invocation): Value {
  const { run } = call;
  const outerSite = run.site;
  run.site = call.at;
  const isSuper = call.name === "super" && !call.receiver;
  const result = isSuper
    ? callSuper(call)
    : (callUserMethod(call) ?? failIfRefused(call) ?? callBuiltin(call) ?? callUndefined(call));
  run.site = outerSite;
  if (result.assumed) run.assumptions++;
  return result;
}

/** Returns undefined where podls cannot tell. */
export function respondsTo(run: EvalContext, receiver: Value, name: string): boolean | undefined {
  run.process.probedMethods.add(name);
  if (receiver.kind === "unknown") return undefined;
  const own =
    receiver.kind === "object" ? (receiver.userMethod(name) ?? run.root.instanceMethod(name)) : undefined;
  if (own) return own.kind === "unknown" ? undefined : true;
  if (builtinMethod(receiver, name)) return true;
  const owner = ownerOf(receiver);
  if (owner && (run.process.patchesCoreClass || mayHaveMethod(owner, name))) return undefined;
  const answer = receiver.kind === "object" ? receiver.respondsTo?.(name) : undefined;
  if (answer !== undefined) return answer;
  if (receiver.kind === "object" && new Set(receiver.methodNames?.()).has(name)) return true;
  // Plugins add methods to the DSL without the file saying so, so only a whole process gives a plain "no".
  if (!run.process.isWhole || run.hasUnreadCode || RUBYS_OWN.test(name) || KERNEL.has(name)) return undefined;
  const isScripts =
    (receiver instanceof UserModule && !(receiver instanceof HostModule)) ||
    (receiver instanceof Instance && !receiver.call);
  return receiver.kind !== "object" || isScripts || receiver === run.dialect.self ? false : undefined;
}

/** Runs code that may throw Unknowable. */
export function attemptBuiltin<T>(code: () => T): T | Unknown {
  try {
    return code();
  } catch (thrown) {
    if (thrown instanceof Unknowable) return thrown.value;
    throw thrown;
  }
}

function callUserMethod(call: Invocation): Value | undefined {
  const { run, scope, name } = call;
  const self = call.receiver ?? scope.self;
  const own =
    self.kind === "object"
      ? self.userMethod(name)
      : self.kind === "nil"
        ? run.process.nilMethods.get(name)
        : undefined;
  const global = own || call.receiver ? undefined : run.root.instanceMethod(name);
  const isOverridden = global && self.kind === "object" && new Set(self.methodNames?.()).has(name);
  const method = own ?? (isOverridden ? undefined : global);
  return method && callMethod(method, call);
}

/** Runs a method that evaluated code defined. */
export function callMethod(method: Value, call: Invocation): Value {
  const { run, scope, name, args, block } = call;
  const self = call.receiver ?? scope.self;
  if (method instanceof NativeMethod) return attemptBuiltin(() => method.run(self, call));
  if (method.kind !== "proc")
    return callUnreadCode(call, run.unreadCode(call.at, `${name} may not be defined`));

  if (method.origin && scope.file === run.file) run.trace.definitions.set(call.node, method.origin);
  if (call.hasUnknownSplat) return runProc(run, method, { args: undefined, self, block, name });
  const mismatch = argumentMismatch(method, name, args, call.argumentNodes?.at(-1));
  if (mismatch) return call.fail(mismatch, !!call.hasAssumedSplat);
  return runProc(run, method, { args, self, block, name });
}

/** `super`: the method of the running one's name that it hides. Without parentheses, it gets the same arguments. */
function callSuper(call: Invocation): Value {
  const { run, scope, node } = call;
  const { self, method } = scope;
  const args = node.kind === "identifier" ? method?.args : call.args;
  if (method && args && self.kind === "object") {
    const next = call.with({ receiver: self, name: method.name, args, block: call.block ?? scope.block });
    const chain = self.methodsNamed(method.name);
    const hidden = chain[chain.indexOf(method.proc) + 1 || chain.length];
    const result = hidden ? callMethod(hidden, next) : callBuiltin(next);
    if (result) return result;
  }
  return callUnreadCode(call, run.unreadCode(call.at, "podls cannot tell which method `super` calls"));
}

export function callBuiltin(call: Invocation): Value | undefined {
  const { run, receiver, name } = call;
  const self = receiver ?? call.scope.self;
  const generation = nextGeneration();
  try {
    const result = carryAssumptions(
      call,
      () =>
        (self.kind === "object" ? self.call?.(call) : undefined) ??
        (receiver
          ? undefined
          : (KERNEL.get(name) ?? KERNEL_COMMANDS.get(name) ?? LOADING.get(name))?.(call)) ??
        builtinMethod(self, name)?.(call) ??
        (receiver ? undefined : run.dialect.missingMethod(call)),
    );
    return result && stamp(result, call, generation);
  } catch (thrown) {
    if (!(thrown instanceof Unknowable)) throw thrown;
    run.unknownCalls++;
    if (changesReceiver(name)) run.journal.forget(self, thrown.value);
    return call.mayYield(stamp(thrown.value, call, generation) as Unknown);
  }
}

/** A computed value other than nil was written at its call. */
function stamp(result: Value, call: Invocation, generation: number): Value {
  if (isShared(result)) {
    if (result.kind === "object" || result.generation < generation) return result;
    result.origin ??= call.location;
    return result;
  }
  if (result.origin || result.kind === "nil") return result;
  return Object.assign({}, result, { origin: call.location });
}

/** An attribute such as `module_name` only looks like one of Ruby's own methods. */
function hasWriter(self: Value, name: string): boolean {
  return self.kind === "object" && new Set(self.methodNames?.()).has(`${name}=`);
}

function callUndefined(call: Invocation): Value {
  const { run, scope, receiver, name } = call;
  const self = receiver ?? scope.self;
  if (receiver && PATCHES_RECEIVER.test(name) && isClassOrUnknown(receiver))
    run.process.patchesCoreClass = true;
  const missing = failIfMissing(call);
  if (missing) return callUnreadCode(call, missing);
  if (self.kind === "unknown") return callUnreadCode(call, self);
  if (RUBYS_OWN.test(name) && !hasWriter(self, name)) {
    const reason = `podls does not evaluate ${name}`;
    const isDefinition = self.kind === "object" && !receiver && DEFINES_THINGS.test(name);
    return callUnreadCode(call, isDefinition ? run.unreadCode(call.at, reason) : unknown(reason, call.at));
  }
  if (receiver?.kind === "nil" && !run.process.patchesCoreClass && !mayHaveMethod("NilClass", name))
    return call.mayYield(call.fail({ kind: "undefined-method", name, receiver }, receiver.assumed === true));

  const known = self.kind === "object" ? self.methodNames?.() : undefined;
  if (!known && (receiver || (self !== run.main && self !== run.dialect.self))) {
    const cause = unknown(`podls does not evaluate ${name} here`, call.at);
    if (changesReceiver(name)) run.journal.forget(self, cause);
    return callUnreadCode(call, receiver ? cause : run.unreadCode(call.at, cause.reason));
  }

  const ownNames = receiver ? [] : [...visibleLocals(scope), ...run.process.everDefined.keys()];
  const suggestion = closestWord(name, [...(known ?? []), ...ownNames]);
  const plain = !receiver && self instanceof RubyModule ? self.instanceMethod(name) : undefined;
  // An unknown one comes from a block that unread code was given, such as Module.new's, and may be anyone's.
  const unreachable = plain?.kind === "unknown" ? undefined : plain;
  // A method defined in a branch that was not taken may well be called only when it is.
  const isDefinedAside =
    run.process.everDefined.has(name) && !unreachable && (run.reach !== "taken" || run.process.isWhole);
  const cause = isDefinedAside
    ? run.gap(call.at, `${name} may not be defined`)
    : call.fail(
        { kind: "undefined-method", name, receiver, suggestion, definedAt: unreachable?.origin },
        false,
      );
  // A typo runs no code, but a name unlike any other may belong to a plugin.
  if (!suggestion) run.hasUnreadCode = true;
  if (self.kind === "object") self.escape?.(cause, run);
  return callUnreadCode(call, cause);
}

function isClassOrUnknown(value: Value): boolean {
  return value.kind === "unknown" || value instanceof RubyModule;
}

/** Code that podls cannot read may change its arguments and run its block. */
function callUnreadCode(call: Invocation, cause: Unknown): Unknown {
  const { run } = call;
  run.unknownCalls++;
  run.hookHost?.onUnfollowedCall(call);
  for (const arg of call.args) {
    if (arg.kind === "object") arg.escape?.(cause, run);
    const isWrittenInPlace = arg.origin?.path === call.scope.file.path && encloses(call.node, arg.origin);
    if (!call.receiver && isShared(arg) && !isWrittenInPlace) run.journal.forget(arg, cause);
  }
  return call.mayYield(cause);
}
