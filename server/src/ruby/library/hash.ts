import type { Invocation } from "../evaluator/invocation.js";
import { certainEntries, hash, keyOf } from "../values/hash.js";
import { toText } from "../values/text.js";
import {
  array,
  boolean,
  type Entry,
  type HashValue,
  NIL,
  string,
  symbol,
  type Value,
} from "../values/value.js";
import { dig } from "./array.js";
import { each } from "./enumerable.js";
import { methods } from "./methods.js";

export const HASH = methods<HashValue>({
  "[]": (self, call) => entryFor(self, call)?.value ?? self.fallback ?? NIL,
  fetch: (self, call) => {
    const found = entryFor(self, call)?.value ?? (call.block ? call.yield(call.arg(0)) : call.args[1]);
    return found ?? call.fail({ kind: "missing-key", key: toText(call.arg(0)) });
  },
  dig: (self, call) => dig(self, call),
  "key? has_key? include? member?": (self, call) => {
    const entry = entryFor(self, call);
    return entry?.maybe ? entry.value : boolean(entry !== undefined);
  },
  keys: (self, call) => array(entriesOf(self, call).map(({ key }) => key)),
  values: (self, call) => array(entriesOf(self, call).map(({ value }) => value)),
  values_at: (self, call) => array(call.args.map((key) => call.ask(self, "[]", key))),
  each_key: (self, call) =>
    each(
      self,
      entriesOf(self, call).map(({ key }) => key),
      call,
    ),
  each_value: (self, call) =>
    each(
      self,
      entriesOf(self, call).map(({ value }) => value),
      call,
    ),
  to_hash: (self) => self,
  "select filter reject": (self, call) =>
    hash(
      entriesOf(self, call).filter(
        ({ key, value }) => call.test(key, value) !== call.name.startsWith("reject"),
      ),
    ),
  compact: (self, call) =>
    hash(
      entriesOf(self, call).filter(({ value }) =>
        value.kind === "unknown" ? call.misuse(value) : value.kind !== "nil",
      ),
    ),
  slice: (self, call) => {
    const entries = hash(entriesOf(self, call)).entries;
    return hash(call.args.flatMap((key) => entries.get(keyOf(call.whole(key))) ?? []));
  },
  except: (self, call) => {
    const keys = new Set(call.args.map((key) => keyOf(call.whole(key))));
    return hash(entriesOf(self, call).filter(({ key }) => !keys.has(keyOf(key))));
  },
  invert: (self, call) =>
    hash(entriesOf(self, call).map(({ key, value }) => ({ key: call.whole(value), value: key }))),
  transform_values: (self, call) =>
    hash(entriesOf(self, call).map(({ key, value }) => ({ key, value: call.yield(value) }))),
  transform_keys: (self, call) => withKeys(self, call, (key) => call.whole(call.yield(key))),
  symbolize_keys: (self, call) => withKeys(self, call, asSymbol),
  stringify_keys: (self, call) => withKeys(self, call, asString),
  deep_symbolize_keys: (self, call) => withKeysThroughout(call.whole(self), asSymbol),
  deep_stringify_keys: (self, call) => withKeysThroughout(call.whole(self), asString),
  merge: (self, call) => {
    const merged = { ...hash(self.entries.values()), fallback: self.fallback };
    call.run.budget.spend(merged.entries.size);
    return mergeInto(merged, call);
  },

  "merge! update": (self, call) => mergeInto(self, call),
  "[]= store": (self, call) => {
    const key = call.whole(call.arg(0));
    call.run.journal.store(self, { key: key.kind === "string" ? { ...key } : key, value: call.arg(1) });
    self.literal = undefined;
    return call.arg(1);
  },
  delete: (self, call) => {
    const entry = entryFor(self, call);
    if (!entry) return call.block ? call.yield(call.arg(0)) : NIL;
    call.run.journal.willChange(self);
    self.entries.delete(keyOf(entry.key));
    return entry.value;
  },
  "delete_if keep_if": (self, call) => {
    call.resend({ name: call.name === "keep_if" ? "select!" : "reject!" });
    return self;
  },
});

export function pairsOf(self: HashValue): Value[] {
  return certainEntries(self).map(({ key, value }) => array([key, value]));
}

function entryFor(self: HashValue, call: Invocation): Entry | undefined {
  return self.entries.get(keyOf(call.whole(call.arg(0))));
}

function entriesOf(self: HashValue, call: Invocation): Entry[] {
  call.run.budget.spend(self.entries.size / 4);
  return certainEntries(self);
}

function withKeys(self: HashValue, call: Invocation, convert: (key: Value) => Value): HashValue {
  return hash(entriesOf(self, call).map(({ key, value }) => ({ key: convert(key), value })));
}

export function withKeysThroughout(value: Value, convert: (key: Value) => Value): Value {
  const convertInside = (inner: Value): Value => withKeysThroughout(inner, convert);
  if (value.kind === "array") return { ...array(value.items.map(convertInside)), origin: value.origin };
  if (value.kind !== "hash") return value;
  const entries = certainEntries(value).map(({ key, value: inner }) => ({
    key: convert(key),
    value: convertInside(inner),
  }));
  return { ...hash(entries), origin: value.origin };
}

export function asSymbol(key: Value): Value {
  return key.kind === "string" ? symbol(key.text) : key;
}

function asString(key: Value): Value {
  return string(toText(key));
}

function mergeInto(self: HashValue, call: Invocation): HashValue {
  for (const index of call.args.keys()) {
    for (const entry of [...call.hash(index).entries.values()]) {
      call.run.budget.spend(1);
      const before = self.entries.get(keyOf(entry.key));
      const value = before && call.block ? call.yield(entry.key, before.value, entry.value) : entry.value;
      call.run.journal.store(self, { ...entry, value, maybe: entry.maybe && (!before || before.maybe) });
    }
  }
  self.literal = undefined;
  return self;
}
