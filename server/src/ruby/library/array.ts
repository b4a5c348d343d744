import type { Invocation } from "../evaluator/invocation.js";
import { areEqual } from "../values/compare.js";
import { flattened } from "../values/deep.js";
import { keyOf } from "../values/hash.js";
import { toText } from "../values/text.js";
import { array, type ArrayValue, integer, NIL, string, type Value } from "../values/value.js";
import { countArgument, each } from "./enumerable.js";
import { methods, upTo } from "./methods.js";
import { sliceBounds } from "./number.js";
import { RubySet } from "./set.js";

export const ARRAY = methods<ArrayValue>({
  "[] at slice": ({ items }, call) => {
    if (call.args.length === 1 && call.arg(0).kind === "integer") return items.at(call.integer(0)) ?? NIL;
    const bounds = sliceBounds(items.length, call);
    return bounds ? list(items.slice(...bounds), call) : NIL;
  },
  fetch: ({ items }, call) =>
    items.at(call.integer(0)) ?? (call.block ? call.yield(call.arg(0)) : call.arg(1)),
  each: (self, call) => {
    if (!call.block) return array([...self.items]);
    // The block may add or remove items, so the list is read again in each round.
    let index = 0;
    while (index < self.items.length) {
      call.run.budget.spend(1 / 4);
      call.yield(self.items[index++] ?? NIL);
    }
    return self;
  },
  dig: (self, call) => dig(self, call),
  "to_a to_ary": (self) => self,
  to_set: (self, call) => new RubySet(self, call),
  "size length": ({ items }) => integer(items.length),
  each_index: (self, call) =>
    each(
      self,
      self.items.map((_, index) => integer(index)),
      call,
    ),
  "+": ({ items }, call) => list([...items, ...call.array(0).items], call),
  "*": (self, call) => {
    if (call.arg(0).kind === "string") return call.resend({ name: "join" });
    call.run.budget.spend(Math.max(1, self.items.length) * countArgument(call));
    return array(Array.from({ length: call.integer(0) }, () => self.items).flat());
  },
  "- difference": upTo(1, (self, call) => array(filteredByMembership(self, call, false))),
  "& intersection": upTo(1, (self, call) => call.ask(array(filteredByMembership(self, call, true)), "uniq")),
  "| union": upTo(1, ({ items }, call) => call.ask(list([...items, ...call.array(0).items], call), "uniq")),
  product: ({ items }, call) => {
    const others = call.args.length === 1 ? call.array(0).items : call.misuse();
    call.run.budget.spend(items.length * others.length * 2);
    return array(items.flatMap((item) => others.map((other) => array([item, other]))));
  },
  // ActiveSupport's, which React Native calls by accident on search paths that are already a list.
  split: (self, call) => {
    const separator = keyOf(call.whole(call.arg(0)));
    const groups = [array([])];
    for (const item of call.whole(self).items) {
      if (keyOf(item) === separator) groups.push(array([]));
      else groups.at(-1)?.items.push(item);
    }
    return array(groups);
  },
  reverse: ({ items }, call) => list(items.toReversed(), call),
  compact: ({ items }, call) =>
    list(
      items.filter((item) => (item.kind === "unknown" ? call.misuse(item) : item.kind !== "nil")),
      call,
    ),
  flatten: (self, call) => {
    if (call.args.length === 0) return array(flattened(call.whole(self)));
    if (call.integer(0) !== 1) return call.misuse();
    return array(call.whole(self).items.flatMap((item) => (item.kind === "array" ? item.items : [item])));
  },
  join: (self, call) => {
    const separator = call.args[0] && call.args[0].kind !== "nil" ? call.text(0) : "";
    const parts = partsToJoin(call.whole(self));
    call.run.budget.spendOnText(separator.length * parts.length);
    return string(parts.join(separator));
  },

  "<< push append": (self, call) => change(self, call, (items) => append(items, spreadArguments(call))),
  "unshift prepend": (self, call) =>
    change(self, call, (items) => spliceIn(items, 0, spreadArguments(call), call)),
  concat: (self, call) => {
    const added = call.args.flatMap((_, index) => call.array(index).items);
    call.run.budget.spend(added.length);
    return change(self, call, (items) => append(items, added));
  },
  insert: (self, call) => {
    const index = call.integer(0) < 0 ? self.items.length + call.integer(0) + 1 : call.integer(0);
    if (index < 0 || index > self.items.length) return call.misuse();
    return change(self, call, (items) => spliceIn(items, index, spreadArguments(call).slice(1), call));
  },
  "[]=": (self, call) => {
    const index = call.integer(0) < 0 ? self.items.length + call.integer(0) : call.integer(0);
    if (call.args.length !== 2 || index < 0 || index > self.items.length) return call.misuse();
    change(self, call, (items) => (items[index] = call.arg(1)));
    return call.arg(1);
  },
  "pop shift delete_at": (self, call) => {
    if (call.args.length !== Number(call.name === "delete_at")) return call.misuse();
    const index = call.name === "delete_at" ? call.integer(0) : call.name === "pop" ? -1 : 0;
    const removed = self.items.at(index);
    if (removed) change(self, call, (items) => items.splice(index, 1));
    return removed ?? NIL;
  },
  delete: (self, call) => {
    const unwanted = call.whole(call.arg(0));
    const isUnwanted = (item: Value): boolean => areEqual(item, unwanted);
    const removed = call.whole(self).items.findLast(isUnwanted);
    if (!removed) return call.block ? call.yield(unwanted) : NIL;
    replaceItems(
      self,
      call,
      self.items.filter((item) => !isUnwanted(item)),
    );
    return removed;
  },
  "delete_if keep_if": (self, call) =>
    replaceItems(
      self,
      call,
      self.items.filter((item) => call.test(item) === (call.name === "keep_if")),
    ),
  replace: (self, call) => replaceItems(self, call, list([...call.array(0).items], call).items),
  clear: (self, call) => replaceItems(self, call, []),
});

export function dig(self: Value, call: Invocation): Value {
  return call.args.reduce((value, key) => {
    if (value.kind === "nil") return value;
    // A string has `[]`, but Ruby does not dig into it.
    return value.kind === "string" ? call.misuse() : call.ask(value, "[]", key);
  }, self);
}

/** An empty list inside a list is joined as an empty string. */
function partsToJoin(value: Value): string[] {
  if (value.kind !== "array") return [toText(value)];
  return value.items.length === 0 ? [""] : value.items.flatMap(partsToJoin);
}

function list(items: Value[], call: Invocation): ArrayValue {
  call.run.budget.spend(items.length / 4);
  return array(items);
}

function spreadArguments(call: Invocation): readonly Value[] {
  return call.hasUnknownSplat ? call.misuse() : call.args;
}

function change(self: ArrayValue, call: Invocation, edit: (items: Value[]) => unknown): ArrayValue {
  call.run.journal.willChange(self);
  edit(self.items);
  return self;
}

function replaceItems(self: ArrayValue, call: Invocation, items: Value[]): ArrayValue {
  return change(self, call, () => (self.items = items));
}

// Spreading a long list into `push` or `splice` would overflow the stack.
function append(items: Value[], added: readonly Value[]): void {
  for (const item of added) items.push(item);
}

function spliceIn(items: Value[], index: number, added: readonly Value[], call: Invocation): void {
  call.run.budget.spend(items.length / 4);
  append(items, [...added, ...items.splice(index)]);
}

function filteredByMembership(self: ArrayValue, call: Invocation, isMember: boolean): Value[] {
  const others = new Set(call.whole(call.array(0)).items.map(keyOf));
  return call.whole(self).items.filter((item) => others.has(keyOf(item)) === isMember);
}
