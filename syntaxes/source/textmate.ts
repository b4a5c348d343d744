// These are shorthands for writing TextMate grammars. `npm run docs` turns this folder into the JSON beside it.

export type Rule = Readonly<Record<string, unknown>>;

export interface Grammar extends Rule {
  readonly scopeName: string;
  readonly patterns: readonly Rule[];
}

/** Tags an Oniguruma pattern, with its backslashes left alone. */
export const re = String.raw;

/** Numbers the groups of a pattern from 1. A string names the group's scope, and a list splits it further. */
export function captures(...groups: (string | Rule[] | Rule | undefined)[]): Record<number, Rule> {
  const entries = groups.flatMap((group, index) => {
    if (group === undefined) return [];
    if (typeof group === "string") return [[index + 1, { name: group }]];
    return [[index + 1, Array.isArray(group) ? { patterns: group } : group]];
  });
  return Object.fromEntries(entries);
}

export function anyOf(words: Iterable<string>): string {
  return [...new Set(words)].sort().join("|");
}
