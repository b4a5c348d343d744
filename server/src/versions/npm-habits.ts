// Translates requirements that are written the npm way, or with a typo in the operator, into CocoaPods' notation.
import { semverRange } from "../base/libraries.js";
import { memoize } from "../base/memo.js";
import { type Operator, OPERATORS, parseRequirement, pessimisticLimit } from "./requirement.js";
import { compareNumbers, parseVersion, type Version, versionOf } from "./version.js";

export interface Translation {
  readonly kind: NpmHabit;
  /** There is one string for each argument of `pod`; none if any version will do. */
  readonly requirements: readonly string[];
}

export type NpmHabit =
  | "caret" // ^1.2
  | "tilde" // ~1.2
  | "wildcard" // 1.x, 1.2.*
  | "any" // *, latest
  | "v-prefix" // v1.0
  | "joined" // >= 1, < 2 and >=1 <2
  | "hyphen" // 1.2 - 2.0
  | "operator"; // -> 1.2

const MISTYPED_OPERATORS = new Map<string, Operator>([
  ["->", "~>"],
  [">~", "~>"],
  ["~=", "~>"],
  ["~>=", "~>"],
  ["~>>", "~>"],
  ["=>", ">="],
  ["=<", "<="],
  ["==", "="],
  ["===", "="],
  ["!==", "!="],
  ["<>", "!="],
]);

const LONGEST_TEXT = 200;
const TERM = /([-~^<>=!][-~^<>=! \t]*)?(v)?([0-9][0-9A-Za-z.*+-]*)(?:\s*(?:,|&&)\s*|\s+|$)/giy;
const WILDCARD = /^[0-9]+(\.[0-9]+)*(\.[x*])+$/i;

/**
 * Returns undefined if CocoaPods takes the text as it was meant, or has no way to say it (`1 || 2`). `1.x` is
 * translated although CocoaPods accepts it: it takes it for a prerelease of 1.
 */
export const translateNpmRequirement = memoize((written): Translation | undefined => {
  const text = written.trim();
  if (text.length > LONGEST_TEXT || (!/[x*]/i.test(text) && parseRequirement(text))) return undefined;
  if (/^(latest|[x*](\.[x*])*)$/i.test(text)) return { kind: "any", requirements: [] };

  // A comma between digits is a mistyped dot, as in `~> 1,2`.
  if (/\d,\d/.test(text)) return undefined;

  const [, from, to] = /^v?(\S+)\s+-\s+v?(\S+)$/.exec(text) ?? [];
  if (from && to) return translation("hyphen", translateHyphenRange(from, to));

  const terms = [...text.matchAll(TERM)];
  if (terms.map(([whole]) => whole).join("") !== text) return undefined;
  const parts = terms.map(([, operator = "", prefix, version = ""]) =>
    translateTerm(operator.trim(), prefix !== undefined, version),
  );
  if (!parts.every((part) => part !== undefined)) return undefined;

  const [first] = parts;
  if (!first || parseRequirement(text)) return first?.kind === "wildcard" ? first : undefined;
  if (parts.length === 1 && first.kind !== "joined") return first;
  // Two bare versions are a mistake of some other kind, and nothing could satisfy both.
  if (terms.filter(([, operator]) => !operator).length > 1) return undefined;
  return { kind: "joined", requirements: parts.flatMap((part) => part.requirements) };
});

/** A term with nothing wrong in itself is of the kind "joined". */
function translateTerm(writtenOperator: string, hasPrefix: boolean, text: string): Translation | undefined {
  const symbol = writtenOperator.replace(/\s/g, "");
  if (symbol === "^") return translation("caret", translateShorthand(symbol, text));
  if (symbol === "~") return translation("tilde", translateShorthand(symbol, text));

  const operator = MISTYPED_OPERATORS.get(symbol) ?? OPERATORS.find((known) => known === symbol) ?? "";
  if (symbol && !operator) return undefined;
  if (WILDCARD.test(text)) return translation("wildcard", translateWildcard(operator, text));
  if (!parseVersion(text)) return undefined;

  const requirements = [`${operator} ${text}`.trim()];
  if (operator !== writtenOperator) return { kind: "operator", requirements };
  return { kind: hasPrefix ? "v-prefix" : "joined", requirements };
}

function translateWildcard(operator: Operator | "", text: string): string[] | undefined {
  const first = parseVersion(text.replace(/(\.[x*])+$/i, ".0"));
  if (!first || operator === "!=") return undefined;
  if (operator === ">=" || operator === "<") return [`${operator} ${first.text}`];
  if (operator === ">") return [`>= ${pessimisticLimit(first).text}.0`];
  if (operator === "<=") return [`< ${pessimisticLimit(first).text}`];
  return [`~> ${first.text}`];
}

function translateHyphenRange(from: string, to: string): string[] | undefined {
  const lower = translateTerm(">=", false, from);
  // For npm an end with fewer than three numbers takes in all that starts with it.
  const upper = translateTerm("<=", false, /^[0-9]+(\.[0-9]+)?$/.test(to) ? `${to}.x` : to);
  return lower && upper && [...lower.requirements, ...upper.requirements];
}

function translateShorthand(symbol: "^" | "~", text: string): string[] | undefined {
  const lowest = parseVersion(WILDCARD.test(text) ? text.replace(/(\.[x*])+$/i, "") : text);
  const limit = lowest && npmLimit(symbol, lowest);
  if (!lowest || !limit) return undefined;

  const endsAtLimit = (version: Version): boolean => compareNumbers(pessimisticLimit(version), limit) === 0;
  const withLength = (length: number): Version =>
    versionOf(Array.from({ length }, (_, index) => lowest.numbers[index] ?? 0));
  if (lowest.prerelease) {
    return endsAtLimit(lowest) ? [`~> ${lowest.text}`] : [`>= ${lowest.text}`, `< ${limit.text}`];
  }

  const base = [2, 3].map(withLength).find(endsAtLimit);
  // `^0.0.3` allows no other version.
  if (!base) return [lowest.text];
  return compareNumbers(base, lowest) === 0 ? [`~> ${base.text}`] : [`~> ${base.text}`, `>= ${lowest.text}`];
}

/** Returns the first release that npm's shorthand leaves out. Numbers beyond npm's three have no bearing on it. */
function npmLimit(symbol: "^" | "~", lowest: Version): Version | undefined {
  const Range = semverRange();
  try {
    const [comparators] = new Range(symbol + lowest.numbers.slice(0, 3).join(".")).set;
    const limit = comparators?.find(({ operator }) => operator === "<")?.semver;
    if (!limit) return undefined;
    const numbers = [limit.major, limit.minor, limit.patch];
    return versionOf(numbers.slice(0, numbers.findLastIndex((number) => number > 0) + 1));
  } catch {
    // The numbers are too large for npm.
    return undefined;
  }
}

function translation(kind: NpmHabit, requirements: string[] | undefined): Translation | undefined {
  return requirements && { kind, requirements };
}
