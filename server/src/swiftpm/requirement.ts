// A pod's version requirement in SwiftPM's terms.

import { canBeSatisfied } from "../versions/range.js";
import { parseRequirements, pessimisticLimit, type Requirement } from "../versions/requirement.js";
import { compareSegments, parseVersion, type Version, versionOf } from "../versions/version.js";

export type PackageRequirement =
  | { readonly kind: "exact" | "from" | "up-to-next-minor"; readonly version: string }
  | { readonly kind: "range"; readonly version: string; readonly below: string }
  | { readonly kind: "branch" | "revision"; readonly name: string };

/**
 * Undefined where SwiftPM has no such form: without an upper bound, or with four numbers.
 * `lowest` stands in for a missing lower bound.
 */
export function translateRequirements(
  texts: readonly string[],
  lowest = "0.0.0",
): PackageRequirement | undefined {
  const requirements = parseRequirements(texts);
  if (!requirements?.every(({ version }) => semanticVersion(version.text))) return undefined;
  const exact = requirements.find(({ operator }) => operator === "=");
  if (exact) return { kind: "exact", version: textOf(exact.version) };

  const lower = requirements.flatMap(lowerBound).sort(compareSegments).at(-1) ?? parseVersion(lowest);
  const upper = requirements.flatMap(upperBound).sort(compareSegments).at(0);
  if (!lower || !upper || compareSegments(lower, upper) >= 0) return undefined;
  const version = textOf(lower);
  if (compareSegments(upper, bumped(lower, 0)) === 0) return { kind: "from", version };
  if (compareSegments(upper, bumped(lower, 1)) === 0) return { kind: "up-to-next-minor", version };
  return { kind: "range", version, below: textOf(upper) };
}

/** The lowest version that requirements allow, if they name one. */
export function lowestAllowed(texts: readonly string[]): string | undefined {
  const lower = parseRequirements(texts)?.flatMap(lowerBound).sort(compareSegments).at(-1);
  return lower && semanticVersion(lower.text);
}

/** Whether requirements allow `version` or a later one. */
export function allowsFrom(texts: readonly string[], version: string): boolean {
  return canBeSatisfied(parseRequirements([...texts, `>= ${version}`]) ?? []);
}

/** With all three numbers, as manifests need them. Undefined if SwiftPM cannot write the version. */
export function semanticVersion(text: string): string | undefined {
  const [, major, minor = "0", patch = "0", suffix = ""] =
    /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?([-+][\w.+-]+)?$/.exec(text) ?? [];
  return major && `${Number(major)}.${Number(minor)}.${Number(patch)}${suffix}`;
}

export function isOlder(version: string, than: string | undefined): boolean {
  const [a, b] = [parseVersion(version), parseVersion(than ?? "?")];
  return a !== undefined && b !== undefined && compareSegments(a, b) < 0;
}

/** In the words of Xcode's Add Package dialog. */
export function describePackageRequirement(requirement: PackageRequirement): string {
  switch (requirement.kind) {
    case "exact":
      return `Exact Version ${requirement.version}`;
    case "from":
      return `Up to Next Major Version from ${requirement.version}`;
    case "up-to-next-minor":
      return `Up to Next Minor Version from ${requirement.version}`;
    case "range":
      return `Range of Versions from ${requirement.version} to ${requirement.below}`;
    case "branch":
      return `Branch ${requirement.name}`;
    case "revision":
      return `Commit ${requirement.name}`;
  }
}

function lowerBound({ operator, version }: Requirement): Version[] {
  if (operator === ">") return [bumped(version, 2)];
  return operator === ">=" || operator === "~>" || operator === "=" ? [version] : [];
}

function upperBound({ operator, version }: Requirement): Version[] {
  if (operator === "~>") return [pessimisticLimit(version)];
  if (operator === "<=") return [bumped(version, 2)];
  return operator === "<" ? [version] : [];
}

/** The next version at a place: 0 is the major number. */
function bumped({ numbers }: Version, place: number): Version {
  const kept = [0, 1, 2].slice(0, place + 1).map((index) => Number(numbers[index] ?? 0));
  return versionOf(kept.with(place, (kept[place] ?? 0) + 1));
}

function textOf({ text }: Version): string {
  return semanticVersion(text) ?? text;
}
