import { basename } from "pathe";
import { closestWord, listOf } from "../../base/text/words.js";
import { isCertain } from "../../manifests/certainty.js";
import { literalOf } from "../../manifests/statement.js";
import { replaceString } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { integrations } from "./inputs.js";

export const unknownTarget = defineRule({
  id: "project/unknown-target",
  severity: "error",
  summary: "The Xcode project has no target of that name.",
  explanation: "Names must match exactly. A block that only groups other targets is an `abstract_target`.",
  example: {
    wrong: "target 'MyApp'",
    right: "target 'App'",
  },
  toolOutput: ["Unable to find a target named `{target}` in project `{project}`"],
  on: integrations,

  *check({ podfile, projects }) {
    const used = new Set(podfile.targets.map(({ name }) => name));
    for (const found of projects) {
      const { name, declaration, hasUnreadCode } = found.target;
      const written = declaration?.args[0];
      if (found.kind !== "found" || name === undefined || !written || !isCertain(written) || hasUnreadCode)
        continue;
      const names = found.xcode.targets.map((target) => target.name);
      if (names.includes(name)) continue;
      const close = closestWord(name, names);
      const candidates = close ? [close] : names.filter((each) => !used.has(each)).slice(0, 5);
      const literal = literalOf(written);
      const advice = close ? `Did you mean ${close}?` : `It has ${listOf(names.slice(0, 12)) || "none"}.`;
      yield {
        at: written.at,
        message: `${basename(found.xcode.path)} has no target named ${name}. ${advice}`,
        fixes: literal
          ? candidates.map((each) => ({
              title: `Change to ${each}`,
              edits: [replaceString(podfile.text, literal, each)],
            }))
          : [],
      };
    }
  },
});
