// Walks over whole values. A script can build one that is cyclic, or shared so that it doubles at each level.

import type { RubyObject } from "./object.js";
import { type Entry, nextGeneration, type Unknown, unknown, type Value } from "./value.js";

const MAX_DEPTH = 64;
const MAX_WEIGHT = 200_000;
const CHARACTERS_PER_WEIGHT = 32;

const NO_PARTS: readonly Value[] = [];

export const TOO_LARGE = "the value is too large or too deeply nested";

/** Returns about the number of parts in a value, or Infinity past the limits. A finite one is safe to recurse over. */
export function weightOf(value: Value): number {
  let weight = 0;
  let depth = -1;
  const add = (part: Value): boolean => {
    weight += part.kind === "string" ? 1 + Math.floor(part.text.length / CHARACTERS_PER_WEIGHT) : 1;
    if (part.kind !== "array" && part.kind !== "hash") return weight <= MAX_WEIGHT && depth < MAX_DEPTH;
    depth++;
    const fits = weight <= MAX_WEIGHT && depth <= MAX_DEPTH && partsOf(part).every(add);
    depth--;
    return fits;
  };
  return add(value) ? weight : Infinity;
}

/** Returns a copy that later changes leave alone, and that is safe to recurse over. */
export function snapshot(value: Value): Value {
  if (value.kind !== "array" && value.kind !== "hash") return copy(value);
  return Number.isFinite(weightOf(value)) ? copy(value) : unknown(TOO_LARGE, value.origin);
}

/** A snapshot in which what was assumed counts as a fact. */
export function withoutAssumptions(value: Value): Value {
  if (value.kind === "object")
    return value.assumed ? Object.assign(Object.create(value) as RubyObject, { assumed: false }) : value;
  if (value.kind === "array") return { ...value, assumed: false, items: value.items.map(withoutAssumptions) };
  if (value.kind !== "hash") return value.assumed ? { ...value, assumed: false } : value;
  const entries = [...value.entries].map(([name, entry]): [string, Entry] => [
    name,
    { ...entry, key: withoutAssumptions(entry.key), value: withoutAssumptions(entry.value) },
  ]);
  return { ...value, assumed: false, entries: new Map(entries) };
}

/** Returns the first unknown part of a snapshot. */
export function unknownIn(value: Value): Unknown | undefined {
  if (value.kind === "unknown") return value;
  if (value.kind !== "array" && value.kind !== "hash") return undefined;
  for (const part of partsOf(value)) {
    const found = unknownIn(part);
    if (found) return found;
  }
  return undefined;
}

/** Looks for an assumed part in a value that may be cyclic, and says how many parts it looked at. */
export function searchAssumed(value: Value): { isFound: boolean; visited: number } {
  if (value.kind !== "array" && value.kind !== "hash") return { isFound: value.assumed === true, visited: 0 };
  const containers = new Set<Value>([value]);
  let visited = 0;
  for (const container of containers) {
    if (container.assumed) return { isFound: true, visited };
    for (const part of partsOf(container)) {
      visited++;
      if (part.assumed || part.kind === "array" || part.kind === "hash") containers.add(part);
    }
  }
  return { isFound: false, visited };
}

/** Returns the items of a snapshot with lists flattened; any other value stands for itself. */
export function flattened(value: Value): Value[] {
  return value.kind === "array" ? value.items.flatMap(flattened) : [value];
}

function partsOf(value: Value): readonly Value[] {
  if (value.kind === "array") return value.items;
  if (value.kind !== "hash") return NO_PARTS;
  const parts: Value[] = [];
  value.entries.forEach((entry) => parts.push(entry.key, entry.value));
  return parts;
}

function copy(value: Value): Value {
  if (value.kind === "string") return { ...value, generation: nextGeneration() };
  if (value.kind === "array") return { ...value, items: value.items.map(copy), generation: nextGeneration() };
  if (value.kind !== "hash") return value;
  const entries = new Map<string, Entry>();
  value.entries.forEach((entry, key) =>
    entries.set(key, { key: entry.key, value: copy(entry.value), pair: entry.pair, maybe: entry.maybe }),
  );
  return { ...value, entries, generation: nextGeneration() };
}
