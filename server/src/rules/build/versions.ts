import { compareSegments, parseVersion } from "../../versions/version.js";

/** A version that is malformed or unknown is not below any other, nor above. */
export function isBelow(version: string | undefined, other: string | undefined): boolean {
  const [a, b] = [parseVersion(version), parseVersion(other)];
  return a !== undefined && b !== undefined && compareSegments(a, b) < 0;
}

export function lowestVersion(versions: readonly string[]): string | undefined {
  const valid = versions.filter((version) => parseVersion(version));
  return valid.find((version) => !valid.some((other) => isBelow(other, version)));
}
