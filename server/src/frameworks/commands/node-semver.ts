// The semver package, with which libraries check their peers.

import type { Range } from "semver";
import { semverRange } from "../../base/libraries.js";
import { HAS_MORE, type Properties, UNKNOWN } from "./javascript-values.js";

const VERSION = /^\d+\.\d+\.\d+(-[\w.-]+)?$/;

const comparing = (operator: string) => (version: unknown, other: unknown) =>
  isVersion(other) ? satisfies(version, operator + other, { includePrerelease: true }) : UNKNOWN;

export const SEMVER: Properties = {
  [HAS_MORE]: true,
  gt: comparing(">"),
  gte: comparing(">="),
  lt: comparing("<"),
  lte: comparing("<="),
  eq: comparing("="),
  prerelease: (version: unknown) =>
    isVersion(version) ? (/-(.+)/.exec(version)?.[1]?.split(".") ?? null) : UNKNOWN,
  outside,
  satisfies: (version: unknown, range: unknown, options: unknown) =>
    options === undefined ? satisfies(version, range, {}) : UNKNOWN,
};

function satisfies(version: unknown, range: unknown, options: { includePrerelease?: true }): unknown {
  if (!isVersion(version) || typeof range !== "string") return UNKNOWN;
  return rangeOf(range, options)?.test(version) ?? false;
}

/** Whether a version lies above a range, for the side `>`, or below it. */
function outside(version: unknown, range: unknown, side: unknown): unknown {
  const [bounds, ...alternatives] = (typeof range === "string" && rangeOf(range, {})?.set) || [];
  if (!isVersion(version) || !bounds || alternatives.length > 0) return UNKNOWN;
  const [broken] = bounds.filter((bound) => !bound.test(version));
  if (!broken) return false;
  return /^[<>]/.test(broken.operator) ? broken.operator[0] !== side : UNKNOWN;
}

function rangeOf(text: string, options: { includePrerelease?: true }): Range | undefined {
  try {
    return new (semverRange())(text, options);
  } catch {
    return undefined;
  }
}

function isVersion(value: unknown): value is string {
  return typeof value === "string" && VERSION.test(value);
}
