// Ruby's own methods, as far as manifests use them. Any other method that exists gives an unknown value.

import type { Invocation } from "../evaluator/invocation.js";
import { areEqual } from "../values/compare.js";
import { NIL, type Value } from "../values/value.js";
import { ARRAY } from "./array.js";
import { COMMON } from "./common.js";
import { mayHaveMethod } from "./core/names.js";
import { ownerOf } from "./core/owner.js";
import { ENUMERABLE } from "./enumerable.js";
import { HASH, pairsOf } from "./hash.js";
import { BuiltinModule, type Methods } from "./methods.js";
import { BUILTIN_MODULE, MODULE } from "./module.js";
import { itemsOfRange, NUMBER, RANGE } from "./number.js";
import { REGEXP } from "./regexp.js";
import { NIL_METHODS, PROC, SYMBOL } from "./scalars.js";
import { STRING } from "./string.js";
import { UserModule } from "../values/object.js";

type Builtin = (call: Invocation) => Value;

const CHANGING =
  /^(<<|push|append|prepend|unshift|shift|pop|insert|concat|replace|clear|store|update|fill|keep_if|delete(_at|_if)?|\w+[!=]|\[\]=)$/;

/** These methods return their receiver even if nothing changed; the other `!` methods then return nil. */
const ALWAYS_RETURNS_SELF =
  /^(map|collect|sort|sort_by|reverse|merge|deep_merge|transform_\w+|\w+_keys|squish)!$/;

export function changesReceiver(name: string): boolean {
  return CHANGING.test(name);
}

export function builtinMethod(self: Value, name: string): Builtin | undefined {
  if (self.kind === "unknown") return undefined;
  // The tables are shared between classes, so that a hash would have `last` and a list `<`.
  const owner = ownerOf(self);
  if (owner && !mayHaveMethod(owner, name)) return undefined;
  return ownMethod(self, name) ?? inPlaceVariant(self, name) ?? bind(COMMON, self, name);
}

function ownMethod(self: Value, name: string): Builtin | undefined {
  switch (self.kind) {
    case "string":
      return bind(STRING, self, name);
    case "symbol":
      return bind(SYMBOL, self, name);
    case "integer":
    case "float":
      return bind(NUMBER, self, name);
    case "nil":
      return bind(NIL_METHODS, self, name);
    case "regexp":
      return bind(REGEXP, self, name);
    case "proc":
      return bind(PROC, self, name);
    case "array":
      return bind(ARRAY, self, name) ?? enumerate(self, name, () => [...self.items]);
    case "hash":
      return bind(HASH, self, name) ?? enumerate(self, name, () => pairsOf(self));
    case "range":
      return bind(RANGE, self, name) ?? enumerate(self, name, (call) => itemsOfRange(self, call));
    case "object":
      if (self instanceof BuiltinModule) return bind(BUILTIN_MODULE, self, name);
      return self instanceof UserModule ? bind(MODULE, self, name) : undefined;
    default:
      return undefined;
  }
}

function bind<Self extends Value>(table: Methods<Self>, self: Self, name: string): Builtin | undefined {
  const method = table.get(name);
  return (
    method &&
    ((call) => {
      if (self.kind === "string") call.run.budget.spendOnText(self.text.length);
      return method(self, call);
    })
  );
}

function enumerate(self: Value, name: string, itemsOf: (call: Invocation) => Value[]): Builtin | undefined {
  const method = ENUMERABLE.get(name);
  return (
    method &&
    ((call) => {
      const items = itemsOf(call);
      call.run.budget.spend(items.length / 4);
      return method({ source: self, items }, call);
    })
  );
}

/** `strip!` is `strip` with the result written back. */
function inPlaceVariant(self: Value, name: string): Builtin | undefined {
  if (self.kind !== "string" && self.kind !== "array" && self.kind !== "hash") return undefined;
  const pure = name.endsWith("!") && name !== "slice!" ? ownMethod(self, name.slice(0, -1)) : undefined;
  if (!pure) return undefined;
  return (call) => {
    const result = pure(call);
    if (result.kind !== self.kind) return call.misuse(result);
    // A substitution counts even if it puts back what was there.
    const hasReplaced = /^g?sub!$/.test(name) && call.run.lastMatch.kind !== "nil";
    const mayBeNil = !ALWAYS_RETURNS_SELF.test(name) && !hasReplaced;
    if (mayBeNil && areEqual(call.whole(self), call.whole(result))) return NIL;
    call.run.journal.willChange(self);
    if (self.kind === "string" && result.kind === "string") self.text = result.text;
    if (self.kind === "array" && result.kind === "array") self.items = [...result.items];
    if (self.kind === "hash" && result.kind === "hash") self.entries = new Map(result.entries);
    return self;
  };
}
