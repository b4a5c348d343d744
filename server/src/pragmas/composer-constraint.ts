// Reads Composer's version constraints. They are neither npm's nor CocoaPods': `~1.2` reaches up to 2, and `1.2` is
// exact.

export interface Constraint {
  /** A version must meet every bound of one alternative. An alternative without bounds allows all. */
  readonly alternatives: readonly (readonly Bound[])[];
  /** An example is `beta`, from `@beta`. */
  readonly stability?: string;
  readonly alias?: string;
  readonly invalid?: undefined;
}

export interface InvalidConstraint {
  /** This is the part that Composer cannot read. */
  readonly invalid: string;
}

export interface Bound {
  readonly operator: "=" | "!=" | "<" | "<=" | ">" | ">=";
  readonly version: string;
  readonly isBranch?: boolean;
  readonly commit?: string;
}

export function parseConstraint(text: string): Constraint | InvalidConstraint {
  // It stands for the version of Pogo's own project, which podls does not know.
  if (text === "self.version") return { alternatives: [[{ operator: "=", version: text }]] };

  const alternatives: Bound[][] = [];
  let stability: string | undefined;
  let alias: string | undefined;
  for (const alternative of text.split(/\|\|?/)) {
    const bounds: Bound[] = [];
    for (const term of alternative.trim().split(AND)) {
      const aliased = /^([^\s,]+) +as +([^\s,]+)$/.exec(term);
      const source = aliased?.[1] ?? term;
      const flagged = /^([^\s,]*?)@(stable|rc|beta|alpha|dev)$/i.exec(source);
      const found = boundsOf(flagged ? flagged[1] || "*" : source);
      const isAliasValid = !aliased || (exactly(source) && exactly(aliased[2] ?? ""));
      if (!found || !isAliasValid) return { invalid: term };
      bounds.push(...found);
      stability ??= flagged?.[2];
      alias ??= aliased?.[2];
    }
    alternatives.push(bounds);
  }
  return { alternatives, stability, alias };
}

/** Returns what `text` would be in Composer's notation, if it is written in that of another tool. */
export function intendedConstraint(text: string): string | undefined {
  const guess = text
    .trim()
    .replace(/^(?:latest|any|null|~|)$/i, "*")
    .replace(/^(?:main|develop)$/, "dev-$&")
    .replace(/~[>=]? */g, "~")
    .replace(/\^ +/g, "^")
    .replace(/=([<>])/g, "$1=")
    .replace(/([~^]v?\d+(?:\.\d+)*)\.[x*](?![\w.-])/gi, "$1.0")
    .replace(/ (?:&&|and) /gi, " ")
    .replace(/ or /gi, " || ")
    .replace(/[,;]$/, "");
  return parseConstraint(guess).invalid === undefined ? guess : undefined;
}

/** Matches a comma or spaces, but not those after an operator or around `-` and `as`. */
const AND = /(?<![<>=, -]| as)(?: *, *| +)(?![ ,-]|as |$)/;

const SUFFIX = "[._-]?(?:(?:stable|beta|b|rc|alpha|a|patch|pl|p)(?:[.-]?\\d)*)?(?:[.-]?dev)?";

const VERSION = new RegExp(`^v?(\\d+(?:\\.\\d+){0,3})(${SUFFIX}|\\.[x*][.-]?dev)(?:\\+\\S+)?$`, "i");

const DATE_VERSION = new RegExp(`^v?\\d{4}(?:[.:-]?\\d\\d){1,6}(?:[.:-]?\\d{1,3}){0,2}${SUFFIX}$`, "i");

const BRANCH = /^(?:dev-.*|master|trunk|default|v?\d+(?:\.(?:\d+|[x*])){0,3} *[.-]?dev|[\da-z./-]*-dev)$/i;

interface Version {
  readonly parts: readonly bigint[];
  readonly suffix: string;
}

function boundsOf(term: string): Bound[] | undefined {
  if (/^v?[x*](?:\.[x*])*$/i.test(term)) return [];

  const shorthand = /^[~^]/.test(term) ? parseVersion(term.slice(1)) : undefined;
  if (shorthand) return upTo(shorthand, term.startsWith("~") ? tildeKeeps(shorthand) : caretKeeps(shorthand));

  const wildcard = parseVersion(/^(v?\d+(?:\.\d+){0,2})(?:\.[xX*])+$/.exec(term)?.[1]);
  if (wildcard) return upTo(wildcard, wildcard.parts.length);

  const [, from, to] = /^(\S+) +- +(\S+)$/.exec(term) ?? [];
  const [low, high] = [parseVersion(from), parseVersion(to)];
  if (low && high) {
    const top: Bound =
      high.parts.length > 2 || high.suffix
        ? { operator: "<=", version: written(high) }
        : below(high, high.parts.length);
    return [{ operator: ">=", version: written(low) }, top];
  }

  const [, operator = "", rest = ""] = /^(<>|!=|[<>]=?|==?|)\s*(.*)$/s.exec(term) ?? [];
  const exact = exactly(rest);
  const spelling = operator === "<>" ? "!=" : operator.replace(/^=*$/, "=");
  return exact && [{ ...exact, operator: spelling as Bound["operator"] }];
}

function exactly(flagged: string): Bound | undefined {
  const text = flagged.replace(/@(?:stable|rc|beta|alpha|dev)$/i, "");
  const [, name = text, commit] = /^([^#]+)#(.+)$/.exec(text) ?? [];
  if (BRANCH.test(name)) return { operator: "=", version: name, isBranch: true, commit };
  const version = parseVersion(text);
  if (version) return { operator: "=", version: written(version) };
  return DATE_VERSION.test(text.replace(/\+\S+$/, "")) ? { operator: "=", version: text } : undefined;
}

function parseVersion(text = ""): Version | undefined {
  const [, numbers, suffix = ""] = VERSION.exec(text) ?? [];
  return numbers ? { parts: numbers.split(".").map(BigInt), suffix } : undefined;
}

/** A tilde keeps all parts but the last, where the `x` of `1.2.x-dev` counts as one. */
function tildeKeeps(version: Version): number {
  return Math.max(1, version.parts.length - (isWildcardBranch(version) ? 0 : 1));
}

/** A caret keeps all parts up to the first that is not zero. */
function caretKeeps({ parts }: Version): number {
  const significant = parts.findIndex((part) => part !== 0n) + 1;
  return Math.min(3, significant || parts.length);
}

function upTo(version: Version, kept: number): Bound[] {
  return [{ operator: ">=", version: written(version) }, below(version, kept)];
}

/** Returns the bound below the first version that differs in its first `kept` parts. */
function below({ parts }: Version, kept: number): Bound {
  const next = parts.slice(0, kept).map((part, index) => (index === kept - 1 ? part + 1n : part));
  return { operator: "<", version: written({ parts: next, suffix: "" }) };
}

function written(version: Version): string {
  const { parts, suffix } = version;
  const padding = isWildcardBranch(version) ? 0 : Math.max(0, 3 - parts.length);
  return parts.join(".") + ".0".repeat(padding) + suffix;
}

function isWildcardBranch({ suffix }: Version): boolean {
  return /^\.[x*]/i.test(suffix);
}
