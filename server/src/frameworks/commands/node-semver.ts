// The semver package, with which libraries check their peers.

import { semverRange } from "../../base/libraries.js";
import { HAS_MORE, type Properties, UNKNOWN } from "./javascript.js";

const VERSION = /^\d+\.\d+\.\d+(-[\w.-]+)?$/;

const comparing = (operator: string) => (version: unknown, other: unknown) =>
  typeof other === "string" && VERSION.test(other)
    ? satisfies(version, operator + other, { includePrerelease: true })
    : UNKNOWN;

export const SEMVER: Properties = {
  [HAS_MORE]: true,
  gt: comparing(">"),
  gte: comparing(">="),
  lt: comparing("<"),
  lte: comparing("<="),
  eq: comparing("="),
  satisfies: (version: unknown, range: unknown, options: unknown) =>
    options === undefined ? satisfies(version, range, {}) : UNKNOWN,
};

function satisfies(version: unknown, range: unknown, options: { includePrerelease?: true }): unknown {
  if (typeof version !== "string" || !VERSION.test(version) || typeof range !== "string") return UNKNOWN;
  const Range = semverRange();
  try {
    return new Range(range, options).test(version);
  } catch {
    return UNKNOWN;
  }
}
