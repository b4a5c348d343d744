// YAML reads some mistakes as something else, so that only the pragma's name tells what was meant.

import type { Pragma, Script, Word } from "../../pragmas/script.js";
import type { YamlProblem } from "../../pragmas/yaml-line.js";
import { type Scalar, yamlString } from "../../pragmas/yaml-scalar.js";

/** Yields each YAML problem that has no better explanation. */
export function* yamlProblems(script: Script): Generator<[YamlProblem, Pragma]> {
  for (const pragma of script.pragmas) {
    if (pragma.isCorrupt || pathInBraces(pragma)) continue;
    for (const problem of pragma.problems) yield [problem, pragma];
  }
}

/** Returns an unquoted depdir that starts with a variable, which YAML reads as a map. */
export function pathInBraces({ name, rest, isCorrupt }: Pragma): Word | undefined {
  if (name !== "depdir" || isCorrupt || !/^\{[\w[\]]+\}/.test(rest.text)) return undefined;
  const text = withoutComment(rest.text);
  return { start: rest.start, end: rest.start + text.length, text };
}

export interface Pair {
  readonly key: string;
  readonly separator: string;
  readonly value: string;
  /** This is the pair written as valid YAML. */
  readonly corrected: string;
}

/** Returns the key and value that YAML reads as one string, as in `a/b:^1.0` or `memory_limit=1G`. */
export function pairIn(scalar: Scalar): Pair | undefined {
  const match = /^([\w./-]+)( *:| *=(?!=) *|@| +|(?=[<>^~]))(.+)$/.exec(scalar.text);
  if (!match) return undefined;
  const [, key = "", separator = "", value = ""] = match;
  const isWritten = /^(?:'[^']*'|"[^"\\]*")$/.test(value);
  const isIniNumber = !key.includes("/") && key !== "php" && /^-?\d+$/.test(value);
  const corrected = `${key}: ${isWritten || isIniNumber ? value : yamlString(value, false)}`;
  return { key, separator: separator.trim(), value, corrected };
}

export function withoutComment(text: string): string {
  return text.slice(0, /[ \t]#/.exec(text)?.index).trimEnd();
}
