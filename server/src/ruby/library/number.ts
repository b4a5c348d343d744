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
import { type Method, methods } from "./methods.js";

export const NUMBER = methods<NumberValue>({
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => a / b),
  "%": arithmetic((a, b) => a - b * Math.floor(a / b)),
  "**": arithmetic((a, b) => (b < 0 ? NaN : a ** b)),
  "-@": ({ kind, value }) => ({ kind, value: -value }),
  abs: ({ kind, value }) => ({ kind, value: Math.abs(value) }),
  "to_i truncate": ({ value }) => integer(Math.trunc(value)),
  to_f: ({ value }) => float(value),
  "floor ceil round": ({ value }, call) =>
    call.args.length > 0 ? call.misuse() : integer(Math[call.name as "floor" | "ceil" | "round"](value)),
  "succ next": ({ value }) => integer(value + 1),
  "zero?": ({ value }) => boolean(value === 0),
  "positive?": ({ value }) => boolean(value > 0),
  "negative?": ({ value }) => boolean(value < 0),
  "even?": ({ value }) => boolean(value % 2 === 0),
  "odd?": ({ value }) => boolean(value % 2 !== 0),
  times: ({ value }, call) => count(0, value - 1, call),
  upto: ({ value }, call) => count(value, call.integer(0), call),
});

export const RANGE = methods<RangeValue>({
  "include? cover? member? ===": ({ from = -Infinity, to = Infinity, exclusive }, call) => {
    const other = call.whole(call.arg(0));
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

/** The bounds that `[index, length]` or `[range]` selects among `size` items, or undefined for nil. */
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

function count(from: number, to: number, call: Invocation): Value {
  const numbers = array(itemsOfRange({ kind: "range", from, to, exclusive: false }, call));
  return call.block ? call.resend({ receiver: numbers, name: "each", args: [] }) : numbers;
}
