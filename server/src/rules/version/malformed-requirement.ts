import { abridged } from "../../base/text/words.js";
import { kindOf } from "../../manifests/certainty.js";
import { translateNpmRequirement } from "../../versions/npm-habits.js";
import { parseRequirement } from "../../versions/requirement.js";
import { defineRule } from "../rule.js";
import { placeOf, rewrite } from "./rewrite.js";
import { type VersionUse, versionUses } from "./uses.js";

export const malformedRequirement = defineRule({
  id: "version/malformed-requirement",
  severity: "error",
  summary: "A version requirement is not an operator followed by a version.",
  explanation: "CocoaPods fails, and does not say on which line.",
  example: {
    wrong: "pod 'Logger', '~> 1.2.'",
    right: "pod 'Logger', '~> 1.2'",
  },
  toolOutput: ["Illformed requirement `{requirement}`"],
  on: versionUses,

  *check({ manifest, uses }) {
    for (const use of uses) {
      const { role, text, owner } = use;
      if (role !== "requirement" || parseRequirement(text) || translateNpmRequirement(text)) continue;
      const tidied = text
        .trim()
        .replace(/(?<=\d),(?=\d)/g, ".")
        .replace(/\.{2,}/g, ".")
        .replace(/[.,]$/, "");
      const fixed = text.trim() === "" ? [] : parseRequirement(tidied) ? [tidied] : undefined;
      yield {
        ...placeOf(use),
        message: `'${abridged(text)}' is not a version requirement that CocoaPods accepts for ${owner}. ${adviceOn(use)}`,
        fixes: fixed ? rewrite(manifest, use, fixed) : [],
      };
    }
  },
});

function adviceOn({ text, written, statement }: VersionUse): string {
  const isPod = statement.name === "pod";
  if (text.trim() === "") return "Leave it out to allow any version.";
  if (text.includes("||")) return "There is no “or”: give one range.";
  if (isPod && kindOf(written) === "symbol")
    return `If it is an option, give it a value, as in :${text} => ….`;
  if (isPod && /:\/\/|\.git$/.test(text)) return "A repository goes after :git =>.";
  if (isPod && /^[./~]+\//.test(text)) return "A folder goes after :path =>.";
  return "Write a version that starts with a number, after an operator or alone, as in '~> 1.2' or '1.2.3'.";
}
