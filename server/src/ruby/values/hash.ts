import { inspect } from "./text.js";
import { type Entry, type HashValue, nextGeneration, Unknowable, type Value } from "./value.js";

export function hash(entries: Iterable<Entry> = []): HashValue {
  const table = new Map<string, Entry>();
  const value: HashValue = { kind: "hash", entries: table, generation: nextGeneration() };
  for (const entry of entries) {
    table.set(keyOf(entry.key), entry);
    // Every lookup depends on every key.
    if (entry.key.assumed) value.assumed = true;
  }
  return value;
}

/** Returns a text that is equal for values that Ruby takes for the same key. */
export function keyOf(key: Value): string {
  if (key.kind === "string") return `"${key.text}`;
  if (key.kind === "symbol") return `:${key.text}`;
  const text = inspect(key);
  if (key.kind !== "hash") return text;
  // The order of a hash's entries makes no difference.
  return `{${[...key.entries]
    .map(([name, { value }]) => JSON.stringify([name, keyOf(value)]))
    .sort()
    .join()}}`;
}

/** Returns the entry whose key is this string. */
export function stringEntry(from: HashValue, key: string): Entry | undefined {
  return from.entries.get(`"${key}`);
}

/** Returns the entry whose key is this symbol. */
export function symbolEntry(from: HashValue, key: string): Entry | undefined {
  return from.entries.get(`:${key}`);
}

/** Returns the entry whose key is this symbol or string. */
export function namedEntry(from: HashValue, key: string): Entry | undefined {
  return symbolEntry(from, key) ?? stringEntry(from, key);
}

/** Returns the entries for methods that depend on which keys there are. */
export function certainEntries(from: HashValue): Entry[] {
  const entries = [...from.entries.values()];
  for (const { maybe, value } of entries) {
    if (maybe && value.kind === "unknown") throw new Unknowable(value);
  }
  return entries;
}
