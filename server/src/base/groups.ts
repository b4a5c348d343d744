/** Stands in for `Map.groupBy`, which Node 20 lacks. */
export function groupedBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return groups;
}

/** Returns the items whose key is also that of another. */
export function withRepeatedKey<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const keys = items.map(keyOf);
  if (new Set(keys).size === keys.length) return [];
  const groups = groupedBy(keys, (key) => key);
  return items.filter((_, index) => (groups.get(keys[index])?.length ?? 0) > 1);
}
