import type { Invocation } from "../evaluator/invocation.js";
import {
  array,
  boolean,
  float,
  integer,
  isNumber,
  type NumberValue,
  type RangeValue,
  type Value,
} from "../values/value.js";
import { each } from "./enumerable.js";
import { type Method, methods, upTo } from "./methods.js";

export const NUMBER = methods<NumberValue>({
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => a / b),
  "%": arithmetic((a, b) => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b)),
  "**": arithmetic((a, b) => (b < 0 ? NaN : a ** b)),
  "-@": ({ kind, value }) => ({ kind, value: -value }),
  abs: ({ kind, value }) => ({ kind, value: Math.abs(value) }),
  "to_i truncate": rounding(Math.trunc),
  to_f: ({ value }) => float(value),
  floor: rounding(Math.floor),
  ceil: rounding(Math.ceil),
  round: rounding((value) => Math.sign(value) * Math.round(Math.abs(value))),
  "succ next": ({ value }) => integer(value + 1),
  "zero?": ({ value }) => boolean(value === 0),
  "positive?": ({ value }) => boolean(value > 0),
  "negative?": ({ value }) => boolean(value < 0),
  "even?": ({ value }) => boolean(value % 2 === 0),
  "odd?": ({ value }) => boolean(value % 2 !== 0),
  times: (self, call) => count(self, 0, self.value - 1, call),
  upto: (self, call) => count(self, self.value, call.integer(0), call),
});

export const RANGE = methods<RangeValue>({
  // Without a count, these are the ends as they are written, even of a range that leaves them out.
  "first last": (self, call) => {
    if (call.args.length > 0) return call.ask(array(itemsOfRange(self, call)), call.name, call.arg(0));
    return integer((call.name === "first" ? self.from : self.to) ?? call.misuse());
  },
  "include? cover? member? ===": ({ from = -Infinity, to = Infinity, exclusive }, call) => {
    const other = call.whole(call.arg(0));
    if (other.kind === "range") return call.misuse();
    return boolean(
      isNumber(other) && from <= other.value && (exclusive ? other.value < to : other.value <= to),
    );
  },
});

export function itemsOfRange({ from, to, exclusive }: RangeValue, call: Invocation): Value[] {
  if (from === undefined || to === undefined) return call.misuse();
  const length = Math.max(0, to - from + Number(!exclusive));
  call.run.budget.spend(length);
  return Array.from({ length }, (_, index) => integer(from + index));
}

/** Returns the bounds that `[index, length]` or `[range]` selects among `size` items, or undefined for nil. */
export function sliceBounds(size: number, call: Invocation): [start: number, end: number] | undefined {
  const first = call.arg(0);
  const from = first.kind === "range" ? (first.from ?? 0) : call.integer(0);
  const start = from < 0 ? from + size : from;
  if (start < 0 || start > size) return undefined;
  if (first.kind !== "range") return call.integer(1) < 0 ? undefined : [start, start + call.integer(1)];
  if (first.to === undefined) return [start, size];
  return [start, Math.max(start, (first.to < 0 ? first.to + size : first.to) + Number(!first.exclusive))];
}

function arithmetic(operation: (a: number, b: number) => number): Method<NumberValue> {
  return (self, call) => {
    const other = call.arg(0);
    if (!isNumber(other)) return call.misuse(other);
    const result = operation(self.value, other.value);
    if (!(Math.abs(result) <= Number.MAX_SAFE_INTEGER)) return call.misuse();
    return self.kind === "integer" && other.kind === "integer" ? integer(Math.floor(result)) : float(result);
  };
}

function rounding(round: (value: number) => number): Method<NumberValue> {
  return upTo(0, ({ value }) => integer(round(value)));
}

function count(self: NumberValue, from: number, to: number, call: Invocation): Value {
  return each(self, itemsOfRange({ kind: "range", from, to, exclusive: false }, call), call);
}
