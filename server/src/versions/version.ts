// Reads and orders pod versions as CocoaPods does, which is not as semver does.
import { memoize } from "../base/memo.js";

export interface Version {
  /** The text is as written, trimmed. `1.0` and `1.0.0` are different versions that rank alike. */
  readonly text: string;
  /** It has a letter or a hyphen before any `+`. */
  readonly prerelease: boolean;
  /** These are the numbers before the first letter, trailing zeros included. */
  readonly numbers: readonly Integer[];
  /** These are the runs of letters and of digits from the first letter on. */
  readonly tail: readonly Segment[];
}

/** It is a `bigint` only where a `number` would lose digits, so equal values are always `===`. */
export type Integer = number | bigint;
type Segment = Integer | string;

export type UpdateSize = "major" | "minor" | "patch" | "prerelease";

/** This is the source of a regular expression for a version that is not blank. */
export const VERSION_PATTERN = String.raw`[0-9]+(?:\.[0-9A-Za-z-]+)*(?:\+[0-9A-Za-z.-]+)?`;
/** This is Ruby's `\s`, which unlike JavaScript's is ASCII only. */
export const SPACE_PATTERN = String.raw`[ \t\r\n\f\v]*`;

const VERSION = new RegExp(`^${SPACE_PATTERN}(?:(${VERSION_PATTERN})${SPACE_PATTERN})?$`);

/** Blank text is a version too, and ranks as 0. */
export function parseVersion(text: string | undefined): Version | undefined {
  return text === undefined ? undefined : parseText(text);
}

const parseText = memoize((text): Version | undefined => {
  const match = VERSION.exec(text);
  if (!match) return undefined;

  const trimmed = match[1] ?? "";
  const metadataStart = trimmed.indexOf("+");
  const core = metadataStart < 0 ? trimmed : trimmed.slice(0, metadataStart);
  const numbers: Integer[] = [];
  const tail: Segment[] = [];
  for (const run of core.match(/[0-9]+|[A-Za-z]+/g) ?? []) {
    if (run >= "A") tail.push(run);
    else (tail.length > 0 ? tail : numbers).push(toInteger(run));
  }
  return { text: trimmed, prerelease: tail.length > 0 || core.includes("-"), numbers, tail };
});

/** Returns the release with exactly these numbers. */
export function versionOf(numbers: readonly Integer[]): Version {
  return { text: numbers.join("."), prerelease: false, numbers, tail: [] };
}

/** Gives the order of sorting, "highest", `<` and `>`. It is 0 only for identical text. */
export function compareVersions(a: Version, b: Version): number {
  return compareSegments(a, b) || compare(a.text, b.text);
}

/** Gives the order of `=`, `!=`, `<=` and `>=`, in which `1.0`, `1.0.0` and `1.0+build` are equal. */
export function compareSegments(a: Version, b: Version): number {
  return compareNumbers(a, b) || compareTails(a.tail, b.tail);
}

/** Compares the numbers alone, so that `2.0-beta` equals `2`. */
export function compareNumbers(a: Version, b: Version): number {
  const index = firstDifferentNumber(a, b);
  if (index < 0) return 0;
  return (a.numbers[index] ?? 0) < (b.numbers[index] ?? 0) ? -1 : 1;
}

/** Names the most significant part that differs, in either direction. Returns undefined if the two rank alike. */
export function sizeOfUpdate(from: Version, to: Version): UpdateSize | undefined {
  const index = firstDifferentNumber(from, to);
  if (index < 0) return compareTails(from.tail, to.tail) === 0 ? undefined : "prerelease";
  if (index === 0) return "major";
  return index === 1 ? "minor" : "patch";
}

export function toInteger(value: string | bigint): Integer {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : BigInt(value);
}

function firstDifferentNumber(a: Version, b: Version): number {
  const length = Math.max(a.numbers.length, b.numbers.length);
  for (let index = 0; index < length; index++) {
    if ((a.numbers[index] ?? 0) !== (b.numbers[index] ?? 0)) return index;
  }
  return -1;
}

function compareTails(a: readonly Segment[], b: readonly Segment[]): number {
  // A release comes after its prereleases.
  if (a.length === 0 || b.length === 0) return compare(b.length, a.length);

  for (const [index, left] of a.entries()) {
    const right = b[index];
    if (right === undefined) return 1;
    if (left === right) continue;
    if ((typeof left === "string") === (typeof right === "string")) return compare(left, right);
    return typeof left === "string" ? 1 : -1;
  }
  return compare(a.length, b.length);
}

function compare(a: Segment, b: Segment): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}
