import { settingsFileAt } from "../../base/settings/file.js";
import { locate, replace } from "../../base/text/span.js";
import { closestWord } from "../../base/text/words.js";
import { patternsFor } from "../ignore.js";
import type { Rule } from "../rule.js";

/** The rules come as a function, because this rule is one of them. */
export function unknownRule(allRules: () => readonly Rule[]): Rule {
  return {
    id: "settings/unknown-rule",
    severity: "warning",
    summary: "The `rules` setting names a code or category that podls does not have.",
    explanation: "The entry has no effect. A category is written as `lock/*`.",
    example: {
      wrong: '{ "rules": { "lock": "off" } }',
      right: '{ "rules": { "lock/*": "off" } }',
    },
    kinds: ["settings"],

    *run(project, path) {
      const { settings, spanOf } = settingsFileAt(project, path);
      const known = new Set(allRules().flatMap(({ id }) => patternsFor(id)));
      for (const name of Object.keys(settings.rules ?? {})) {
        if (known.has(name)) continue;
        const at = locate(path, spanOf(["rules", name], "key"));
        const meant =
          [...known].find((it) => it === `${name}/*` || it.endsWith(`/${name}`)) ?? closestWord(name, known);
        yield {
          at,
          message: `podls has no rule ${name}. ${meant ? `Did you mean ${meant}?` : "Use a code as findings show it."}`,
          fixes: meant ? [{ title: `Change to ${meant}`, edits: [replace(at, `"${meant}"`)] }] : [],
        };
      }
    },
  };
}
