// Works out what requirements allow, whatever has been published.
import { type Operator, pessimisticLimit, type Requirement } from "./requirement.js";
import { compareNumbers, compareSegments, compareVersions } from "./version.js";

const LOWER_BOUNDS: readonly Operator[] = ["=", ">=", ">", "~>"];

/** Returns a phrase in lower case: `~> 4.7.2` is "from 4.7.2, below 4.8". */
export function describeRequirement({ operator, version }: Requirement): string {
  switch (operator) {
    case "=":
      return `exactly ${version.text}`;
    case "!=":
      return `any version except ${version.text}`;
    case ">=":
      return `${version.text} or newer`;
    case "<=":
      return `${version.text} or older`;
    case ">":
      return `above ${version.text}`;
    case "<":
      return `below ${version.text}`;
    case "~>": {
      const limit = pessimisticLimit(version);
      // "Below 5.0" is plainly a version, where "below 5" might be a count.
      return `from ${version.text}, below ${limit.text}${limit.numbers.length === 1 ? ".0" : ""}`;
    }
  }
}

/**
 * Returns false only if no version meets them all (ignoring leading zeros, as in `02.0`). So it is true of `>= 2.0, <
 * 2.0`, which a pod that calls its version `2` does meet.
 */
export function canBeSatisfied(requirements: readonly Requirement[]): boolean {
  if (requirements.length < 2) return true;
  return requirements
    .filter(({ operator }) => LOWER_BOUNDS.includes(operator))
    .every((lower) => requirements.every((upper) => leaveRoom(lower, upper, requirements)));
}

function leaveRoom(lower: Requirement, upper: Requirement, all: readonly Requirement[]): boolean {
  if (upper.operator === "~>") return compareNumbers(lower.version, pessimisticLimit(upper.version)) < 0;
  if (upper.operator !== "=" && upper.operator !== "<=" && upper.operator !== "<") return true;

  const order = compareSegments(lower.version, upper.version);
  if (order !== 0) return order < 0;

  // The bounds touch, which leaves only the spellings of one version.
  const isExcluded = all.some(
    ({ operator, version }) => operator === "!=" && compareSegments(version, lower.version) === 0,
  );
  if (isExcluded) return false;
  if (upper.operator !== "<") return true;
  if (lower.operator === ">") return compareVersions(lower.version, upper.version) < 0;
  // `<` allows the shorter spellings of its own version, if there are any.
  return !/^([0-9]+\.)*[1-9][0-9]*$/.test(upper.version.text);
}
