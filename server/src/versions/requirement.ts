import { memoize, memoizeWeak } from "../base/memo.js";
import {
  compareSegments,
  compareVersions,
  parseVersion,
  SPACE_PATTERN,
  toInteger,
  type Version,
  VERSION_PATTERN,
  versionOf,
} from "./version.js";

/** A requirement is one string of a dependency, as `~> 1.2`. Several must all hold. */
export interface Requirement {
  readonly operator: Operator;
  readonly version: Version;
}

export const OPERATORS = ["=", "!=", ">", "<", ">=", "<=", "~>"] as const;
export type Operator = (typeof OPERATORS)[number];

const REQUIREMENT = new RegExp(
  `^${SPACE_PATTERN}(?:(${OPERATORS.join("|")})${SPACE_PATTERN})?(${VERSION_PATTERN})${SPACE_PATTERN}$`,
);

/** No operator means `=`. */
export const parseRequirement = memoize((text): Requirement | undefined => {
  const [, operator = "=", body] = REQUIREMENT.exec(text) ?? [];
  const version = body === undefined ? undefined : parseVersion(body);
  return version && { operator: operator as Operator, version };
});

/** Nothing if any of them is malformed or unknown. */
export function parseRequirements(texts: readonly (string | undefined)[]): Requirement[] | undefined {
  const requirements = texts.map((text) => (text === undefined ? undefined : parseRequirement(text)));
  return requirements.includes(undefined) ? undefined : (requirements as Requirement[]);
}

/** Prereleases pass like any other version: keeping them out is up to the resolver. */
export function satisfies(version: Version, requirements: readonly Requirement[]): boolean {
  const only = requirements.length === 1 && requirements[0];
  return only ? meets(version, only) : requirements.every((requirement) => meets(version, requirement));
}

/** Prints a list as CocoaPods does: `< 2, > 1`, and `>= 0` for none. Lists that print alike are equal. */
export function printRequirements(requirements: readonly Requirement[]): string {
  const printed = requirements.map(({ operator, version }) => `${operator} ${version.text}`);
  return [...new Set(printed)].sort().join(", ") || ">= 0";
}

/** Prints a dependency as the lockfile has it: `Name (~> 1.2)`, or `Name` if any version will do. */
export function printDependency(name: string, requirements: readonly Requirement[]): string {
  const printed = printRequirements(requirements);
  return printed === ">= 0" ? name : `${name} (${printed})`;
}

/** Returns the first release that `~> version` leaves out. */
export const pessimisticLimit = memoizeWeak(({ numbers }: Version): Version => {
  const kept = numbers.slice(0, Math.max(1, numbers.length - 1));
  return versionOf(kept.with(-1, toInteger(BigInt(kept.at(-1) ?? 0) + 1n)));
});

function meets(version: Version, { operator, version: bound }: Requirement): boolean {
  switch (operator) {
    case "=":
      return compareSegments(version, bound) === 0;
    case "!=":
      return compareSegments(version, bound) !== 0;
    case ">=":
      return compareSegments(version, bound) >= 0;
    case "<=":
      return compareSegments(version, bound) <= 0;
    case ">":
      return compareVersions(version, bound) > 0;
    case "<":
      return compareVersions(version, bound) < 0;
    case "~>": {
      if (compareSegments(version, bound) < 0) return false;
      const release = version.prerelease ? versionOf(version.numbers) : version;
      return compareVersions(release, pessimisticLimit(bound)) < 0;
    }
  }
}

/**
 * Returns the usual requirement for a version: `~> 4.7` for 4.7.2. Below 1, where minor releases break, it is `~>
 * 0.7.2`.
 */
export function pessimisticOf({ text, numbers, prerelease }: Version): string {
  if (prerelease || numbers.length < 2) return text;
  return `~> ${numbers.slice(0, numbers[0] === 0 ? 3 : 2).join(".")}`;
}
