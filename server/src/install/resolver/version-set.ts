/** A version set holds some of one pod's versions, a bit for each. The higher the bit, the newer the version. */
export type VersionSet = bigint;

export function only(index: number): VersionSet {
  return 1n << BigInt(index);
}

export function olderThan(index: number): VersionSet {
  return only(index) - 1n;
}

export function has(set: VersionSet, index: number): boolean {
  return (set & only(index)) !== 0n;
}

/** Returns the index of the newest version, or -1 for the empty set. */
export function newest(set: VersionSet): number {
  return set === 0n ? -1 : set.toString(2).length - 1;
}

export function* newestFirst(set: VersionSet): Generator<number> {
  const bits = set.toString(2);
  for (let at = bits.indexOf("1"); at >= 0; at = bits.indexOf("1", at + 1)) yield bits.length - 1 - at;
}

export function sizeOf(set: VersionSet): number {
  return set.toString(2).replaceAll("0", "").length;
}

/** Returns the indexes of the items that pass. */
export function setWhere<T>(items: readonly T[], passes: (item: T) => boolean): VersionSet {
  return BigInt(items.reduceRight((bits, item) => bits + (passes(item) ? "1" : "0"), "0b0"));
}
