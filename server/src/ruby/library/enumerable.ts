// This is what lists, hashes and ranges have in common. A hash enumerates as [key, value] pairs.

import type { Invocation } from "../evaluator/invocation.js";
import { areEqual, compare } from "../values/compare.js";
import { hash, keyOf } from "../values/hash.js";
import {
  array,
  type ArrayValue,
  boolean,
  type Entry,
  integer,
  isTruthy,
  NIL,
  Unknowable,
  type Value,
} from "../values/value.js";
import { methods, upTo } from "./methods.js";

interface Enumeration {
  readonly source: Value;
  readonly items: Value[];
}

export const ENUMERABLE = methods<Enumeration>({
  "each each_pair": ({ source, items }, call) => each(source, items, call),
  reverse_each: ({ source, items }, call) => each(source, items.reverse(), call),
  each_with_index: ({ source, items }, call) => {
    if (!call.block) return array(items.map((item, index) => array([item, integer(index)])));
    items.forEach((item, index) => call.yield(item, integer(index)));
    return source;
  },
  each_with_object: ({ items }, call) => {
    for (const item of items) call.yield(item, call.arg(0));
    return call.arg(0);
  },
  each_slice: ({ source, items }, call) => {
    const size = countArgument(call) || call.misuse();
    const slices = Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
      array(items.slice(index * size, (index + 1) * size)),
    );
    return each(source, slices, call);
  },
  "to_a entries": ({ items }) => array(items),
  "map collect": ({ items }, call) => array(mapped(items, call)),
  "flat_map collect_concat": ({ items }, call) =>
    array(
      mapped(items, call).flatMap((result) => {
        if (result.kind === "unknown") throw new Unknowable(result);
        if (result.kind !== "array") return [result];
        call.run.budget.spend(result.items.length);
        return result.items;
      }),
    ),
  filter_map: ({ items }, call) => array(mapped(items, call).filter(holds)),
  "select filter find_all": ({ items }, call) => array(items.filter((item) => call.test(item))),
  reject: ({ items }, call) => array(items.filter((item) => !call.test(item))),
  partition: ({ items }, call) => {
    const answers = items.map((item) => call.test(item));
    return array([true, false].map((wanted) => array(items.filter((_, index) => answers[index] === wanted))));
  },
  "grep grep_v": ({ items }, call) =>
    array(
      items.flatMap((item) => {
        if (holds(call.ask(call.arg(0), "===", item)) !== (call.name === "grep")) return [];
        return [call.block ? call.yield(item) : item];
      }),
    ),
  "find detect": ({ items }, call) => items.find((item) => call.test(item)) ?? NIL,
  "index find_index": ({ items }, call) => {
    const index = items.findIndex((item) => (call.block ? call.test(item) : isArgument(item, call)));
    return index < 0 ? NIL : integer(index);
  },
  "include? member?": ({ items }, call) => boolean(items.some((item) => isArgument(item, call))),
  "any?": ({ items }, call) => boolean(items.some((item) => passes(item, call))),
  "all?": ({ items }, call) => boolean(items.every((item) => passes(item, call))),
  "none?": ({ items }, call) => boolean(!items.some((item) => passes(item, call))),
  "count size length": ({ items }, call) => {
    if (call.block) return integer(items.filter((item) => call.test(item)).length);
    return integer(
      call.args.length > 0 ? items.filter((item) => isArgument(item, call)).length : items.length,
    );
  },
  "empty?": ({ items }) => boolean(items.length === 0),
  "first take": ({ items }, call) =>
    call.args.length > 0 ? array(items.slice(0, countArgument(call))) : (items[0] ?? NIL),
  last: ({ items }, call) =>
    call.args.length > 0
      ? array(items.slice(Math.max(0, items.length - countArgument(call))))
      : (items.at(-1) ?? NIL),
  drop: ({ items }, call) => array(items.slice(countArgument(call))),
  "inject reduce": ({ items }, call) => {
    const operator = call.block ? undefined : call.text(call.args.length - 1);
    const [first, ...rest] = [...call.args.slice(0, call.block ? 1 : -1), ...items];
    const step = (total: Value, item: Value): Value =>
      operator ? call.ask(total, operator, item) : call.yield(total, item);
    return rest.reduce(step, first ?? NIL);
  },
  sum: ({ items }, call) => {
    const terms = call.block ? mapped(items, call) : items;
    // Ruby makes up for the rounding of fractions.
    if (terms.some((term) => term.kind === "float" && !Number.isInteger(term.value))) return call.misuse();
    return terms.reduce((total, term) => call.ask(total, "+", term), call.args[0] ?? integer(0));
  },
  "sort sort_by": ({ items }, call) => array(sorted(items, call)),
  "min min_by": upTo(0, ({ items }, call) => sorted(items, call)[0] ?? NIL),
  // Of equal items, the first is the greatest too.
  "max max_by": upTo(0, ({ items }, call) => sorted(items, call, -1)[0] ?? NIL),
  uniq: ({ items }, call) =>
    array([...groups(items, call).values()].map(({ members }) => members.items[0] ?? NIL)),
  group_by: ({ items }, call) =>
    hash([...groups(items, call).values()].map(({ key, members }) => ({ key, value: members }))),
  zip: ({ items }, call) => {
    const others = call.args.map((_, index) => call.array(index).items);
    call.run.budget.spend(items.length * others.length);
    const rows = items.map((item, index) => array([item, ...others.map((other) => other[index] ?? NIL)]));
    return each(NIL, rows, call);
  },
  to_h: ({ items }, call) => hashOfPairs(call.block ? mapped(items, call) : items, call),
});

export function hashOfPairs(pairs: readonly Value[], call: Invocation): Value {
  return hash(
    pairs.map((pair): Entry => {
      const [key, value] = pair.kind === "array" && pair.items.length === 2 ? pair.items : [];
      return key && value ? { key: call.whole(key), value } : call.misuse(pair);
    }),
  );
}

/** The first argument, which Ruby refuses if it is negative. */
export function countArgument(call: Invocation): number {
  return call.integer(0) < 0 ? call.misuse() : call.integer(0);
}

/** Without a block, the list stands in for Ruby's enumerator. */
export function each(result: Value, items: Value[], call: Invocation): Value {
  if (!call.block) return array(items);
  for (const item of items) call.yield(item);
  return result;
}

function mapped(items: readonly Value[], call: Invocation): Value[] {
  return call.block ? items.map((item) => call.yield(item)) : call.misuse();
}

function holds(value: Value): boolean {
  if (value.kind === "unknown") throw new Unknowable(value);
  return isTruthy(value);
}

function passes(item: Value, call: Invocation): boolean {
  if (call.block) return call.test(item);
  return holds(call.args[0] ? call.ask(call.args[0], "===", item) : item);
}

function isArgument(item: Value, call: Invocation): boolean {
  return areEqual(call.whole(item), call.whole(call.arg(0)));
}

function sorted(items: readonly Value[], call: Invocation, direction = 1): Value[] {
  call.run.budget.spend(items.length);
  if (call.block && !call.name.includes("_by")) {
    return items.toSorted((a, b) => {
      const order = call.yield(a, b);
      return order.kind === "integer" ? direction * order.value : call.misuse(order);
    });
  }
  return items
    .map((item) => ({ item, key: call.whole(call.block ? call.yield(item) : item) }))
    .sort((a, b) => direction * compare(a.key, b.key))
    .map(({ item }) => item);
}

function groups(items: readonly Value[], call: Invocation): Map<string, { key: Value; members: ArrayValue }> {
  const found = new Map<string, { key: Value; members: ArrayValue }>();
  for (const item of items) {
    const key = call.whole(call.block ? call.yield(item) : item);
    const group = found.get(keyOf(key)) ?? { key, members: array([]) };
    group.members.items.push(item);
    found.set(keyOf(key), group);
  }
  return found;
}
