import { certainEntries } from "./hash.js";
import { isNumber, Unknowable, type Value } from "./value.js";

/** Implements Ruby's `==`, for values of finite weight. Throws Unknowable. */
export function areEqual(a: Value, b: Value): boolean {
  if (a.kind === "unknown") throw new Unknowable(a);
  if (b.kind === "unknown") throw new Unknowable(b);
  if (a === b) return true;
  if (isNumber(a) && isNumber(b)) return a.value === b.value;
  switch (a.kind) {
    case "nil":
      return b.kind === "nil";
    case "boolean":
      return b.kind === "boolean" && a.value === b.value;
    case "string":
    case "symbol":
      return b.kind === a.kind && a.text === b.text;
    case "array":
      return (
        b.kind === "array" && a.items.length === b.items.length && zipped(a.items, b.items).every(isPairEqual)
      );
    case "hash": {
      if (b.kind !== "hash" || certainEntries(a).length !== certainEntries(b).length) return false;
      return [...a.entries].every(([key, { value }]) => {
        const other = b.entries.get(key);
        return other !== undefined && areEqual(value, other.value);
      });
    }
    case "range":
      return b.kind === "range" && a.from === b.from && a.to === b.to && a.exclusive === b.exclusive;
    case "regexp":
      return b.kind === "regexp" && a.source === b.source && a.flags === b.flags;
    case "object":
      return b.kind === "object" && a.className === b.className && !!a.text && a.text() === b.text?.();
    default:
      return false;
  }
}

/** Implements Ruby's `<=>`, for values of finite weight. Throws Unknowable. */
export function compare(a: Value, b: Value): number {
  if (isNumber(a) && isNumber(b)) return Math.sign(a.value - b.value);
  if ((a.kind === "string" || a.kind === "symbol") && b.kind === a.kind) {
    return Number(a.text > b.text) - Number(a.text < b.text);
  }
  if (a.kind === "array" && b.kind === "array") {
    for (const [left, right] of zipped(a.items, b.items)) {
      const order = compare(left, right);
      if (order !== 0) return order;
    }
    return Math.sign(a.items.length - b.items.length);
  }
  const order = a.kind === "object" ? a.compareTo?.(b) : undefined;
  if (order !== undefined) return order;
  throw new Unknowable(a.kind === "unknown" ? a : b.kind === "unknown" ? b : "unlike values are compared");
}

function zipped(a: readonly Value[], b: readonly Value[]): [Value, Value][] {
  return a.flatMap((left, index): [Value, Value][] => (b[index] ? [[left, b[index]]] : []));
}

function isPairEqual([a, b]: [Value, Value]): boolean {
  return areEqual(a, b);
}
