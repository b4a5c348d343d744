// These are the methods of every value, with the few ActiveSupport additions that CocoaPods loads.

import type { Invocation } from "../evaluator/invocation.js";
import { respondsTo } from "../evaluator/dispatch.js";
import { runProc } from "../evaluator/procs.js";
import { areEqual, compare } from "../values/compare.js";
import { certainEntries, keyOf } from "../values/hash.js";
import { generateJson } from "../values/json.js";
import { Instance, RubyModule, UserModule } from "../values/object.js";
import { inspect, toText } from "../values/text.js";
import {
  boolean,
  classOf,
  integer,
  isNumber,
  isTruthy,
  nextGeneration,
  NIL,
  string,
  Unknowable,
  type Value,
} from "../values/value.js";
import { BuiltinModule, methods, upTo } from "./methods.js";

export const COMMON = methods<Value>({
  "==": (self, call) => boolean(equals(self, call)),
  "eql?": (self, call) =>
    boolean(equals(self, call) && (self.kind === "object" || keyOf(self) === keyOf(call.arg(0)))),
  "!=": (self, call) => boolean(!equals(self, call)),
  "===": (self, call) =>
    boolean(self instanceof RubyModule ? isA(call.arg(0), self, call) : equals(self, call)),
  "<=>": (self, call) => integer(order(self, call)),
  "<": (self, call) => boolean(order(self, call) < 0),
  "<=": (self, call) => boolean(order(self, call) <= 0),
  ">": (self, call) => boolean(order(self, call) > 0),
  ">=": (self, call) => boolean(order(self, call) >= 0),
  "between?": (self, call) => boolean(order(self, call) >= 0 && compare(self, call.whole(call.arg(1))) <= 0),
  "!~": (self, call) => {
    const match = call.ask(self, "=~", call.arg(0));
    return match.kind === "unknown" ? match : boolean(!isTruthy(match));
  },
  "nil?": (self) => boolean(self.kind === "nil"),
  "blank?": (self) => boolean(isBlank(self)),
  "present?": (self) => boolean(!isBlank(self)),
  presence: (self) => (isBlank(self) ? NIL : self),
  "in?": (self, call) => call.ask(call.arg(0), "include?", self),
  to_s: upTo(0, (self, call) => {
    if (self.kind === "string") return self;
    return self.kind === "array" || self.kind === "hash" ? inspected(self, call) : string(toText(self));
  }),
  inspect: (self, call) => inspected(self, call),
  to_json: (self, call) => generateJson(call.snapshot(self)),
  "freeze itself": (self) => self,
  "dup clone": (self, call) => duplicate(self, call),
  class: (self, call) => {
    if (self instanceof Instance) return self.type;
    return self.kind === "unknown" ? call.misuse(self) : new BuiltinModule(classOf(self));
  },
  "is_a? kind_of? instance_of?": (self, call) => boolean(isA(self, call.arg(0), call)),
  "respond_to?": (self, call) => {
    const answer = respondsTo(call.run, self, call.text(0));
    if (answer === undefined)
      throw new Unknowable(`${call.text(0)} may be defined by code that podls has not read`);
    return boolean(answer);
  },
  "send __send__ public_send": (self, call) => forward(call, call.receiver && self),
  try: (self, call) => (self.kind === "nil" ? self : forward(call, self)),
  tap: (self, call) => {
    call.yield(self);
    return self;
  },
  "then yield_self": (self, call) => call.yield(self),
  "instance_eval instance_exec": (self, call) => {
    if (call.block?.kind !== "proc")
      return call.run.unreadCode(call.at, "podls cannot read the code that is evaluated here");
    return runProc(call.run, call.block, { args: call.name === "instance_eval" ? [self] : call.args, self });
  },
  extend: (self, call) => {
    const module = call.arg(0);
    if (self.kind !== "object") return self;
    if (module instanceof UserModule && module !== self) self.extendedWith.push(module);
    else if (module instanceof UserModule) module.answersInstanceMethods = true;
    else
      self.escape?.(
        call.run.unreadCode(call.at, "podls cannot read the module that is mixed in here"),
        call.run,
      );
    return self;
  },
  "instance_variable_get instance_variable_defined?": (self, call) => {
    const value = self.kind === "object" ? self.members.get(call.text(0)) : undefined;
    // The host's own objects have variables that podls does not keep.
    if (!value && (self.kind !== "object" || (self.call && !(self instanceof UserModule))))
      return call.misuse();
    return call.name.endsWith("?") ? boolean(value !== undefined) : (value ?? NIL);
  },
  "equal?": (self, call) =>
    self.kind === "object" && !self.text ? boolean(self === call.whole(call.arg(0))) : call.misuse(),
  "const_defined?": (self, call) => {
    const found = call
      .text(0)
      .split("::")
      .reduce<Value | undefined>(
        (owner, name) => (owner instanceof RubyModule ? owner.constants.get(name) : undefined),
        self,
      );
    return found ? boolean(true) : call.misuse();
  },
  "| &": (self, call) => {
    const other = call.arg(0);
    if ((self.kind !== "boolean" && self.kind !== "nil") || other.kind === "unknown")
      return call.misuse(other);
    return boolean(call.name === "|" ? isTruthy(self) || isTruthy(other) : isTruthy(self) && isTruthy(other));
  },
  instance_variable_set: (self, call) => {
    const isTracked = self.kind === "object" && (call.run.process.isWhole || !self.call);
    if (!isTracked || self === call.run.dialect.self) return callUnreadDefinition(self, call);
    call.run.journal.assign(self.members, call.text(0), call.arg(1));
    return call.arg(1);
  },
});

function callUnreadDefinition(self: Value, call: Invocation): Value {
  const reason = `podls does not evaluate ${call.name}`;
  return self.kind === "object" && !call.receiver ? call.run.unreadCode(call.at, reason) : call.misuse();
}

function equals(self: Value, call: Invocation): boolean {
  const other = call.arg(0);
  // Comparing with nil needs no look inside.
  if (other.kind === "nil") return self.kind === "nil";
  return areEqual(call.whole(self), call.whole(other));
}

function order(self: Value, call: Invocation): number {
  return compare(call.whole(self), call.whole(call.arg(0)));
}

function inspected(self: Value, call: Invocation): Value {
  return isInspectedAlike(call.whole(self)) ? string(inspect(self)) : call.misuse();
}

/** Ruby 3.4 changed how hashes are printed, and podls prints objects and control characters in its own way. */
function isInspectedAlike(value: Value): boolean {
  if (value.kind === "array") return value.items.every(isInspectedAlike);
  if (value.kind === "hash") return value.entries.size === 0;
  if (value.kind === "string") return !/[^\P{Cc}\t\n\r]/u.test(value.text);
  return value.kind !== "object" || value instanceof RubyModule;
}

function isBlank(value: Value): boolean {
  if (value.kind === "string") return value.text.trim() === "";
  if (value.kind === "array") return value.items.length === 0;
  if (value.kind === "hash") return certainEntries(value).length === 0;
  return value.kind !== "unknown" && !isTruthy(value);
}

function duplicate(self: Value, call: Invocation): Value {
  if (self.kind === "object") return self.text ? self : call.misuse();
  if (self.kind === "string") return { ...self, generation: nextGeneration() };
  if (self.kind !== "array" && self.kind !== "hash") return self;
  call.run.budget.spend(self.kind === "array" ? self.items.length : self.entries.size);
  return self.kind === "array"
    ? { ...self, items: [...self.items], generation: nextGeneration() }
    : { ...self, entries: new Map(self.entries), generation: nextGeneration() };
}

function isA(value: Value, type: Value, call: Invocation): boolean {
  if (value.kind === "unknown" || !(type instanceof RubyModule))
    return call.misuse(value.kind === "unknown" ? value : type);
  // podls keeps no record of the classes that include it.
  if (type.name === "Enumerable") return call.misuse();
  const isExact = call.name === "instance_of?";
  if (value instanceof Instance)
    return isExact ? value.type === type : type === call.run.root || value.type.inherits(type);
  if (type === call.run.root) return !isExact;
  if (type.name === "Numeric") return !isExact && isNumber(value);
  return classOf(value) === type.name;
}

function forward(call: Invocation, receiver: Value | undefined): Value {
  const [name, ...args] = call.args;
  if (name?.kind === "string" || name?.kind === "symbol") {
    return call.resend({ receiver, name: name.text, args, argumentNodes: call.argumentNodes?.slice(1) });
  }
  const self = receiver ?? call.scope.self;
  const cause = call.run.gap(call.at, "the name of the method is unknown");
  if (self.kind === "object") self.escape?.(cause, call.run);
  return call.mayYield(cause);
}
