import { type NpmHabit, translateNpmRequirement } from "../../versions/npm-habits.js";
import { parseRequirement } from "../../versions/requirement.js";
import { defineRule } from "../rule.js";
import { placeOf, rewrite, quoteAll } from "./rewrite.js";
import { versionUses } from "./uses.js";

const PROBLEMS: Record<NpmHabit, string> = {
  caret: "uses npm's ^, which CocoaPods does not have",
  tilde: "uses npm's ~, where CocoaPods has ~>",
  wildcard: "uses a wildcard, which CocoaPods does not have",
  any: "is not how CocoaPods says “any version”",
  "v-prefix": "has a v before the number, which CocoaPods rejects",
  joined: "holds several conditions in one string",
  hyphen: "is a range with a hyphen, which CocoaPods does not have",
  operator: "has an operator that CocoaPods does not know",
};

/**
 * These have one meaning. With the others, the author may have meant npm's range or a similar CocoaPods
 * operator.
 */
const UNAMBIGUOUS: readonly NpmHabit[] = ["caret", "any", "v-prefix", "joined", "hyphen", "operator"];

export const npmRequirement = defineRule({
  id: "version/npm-requirement",
  severity: "error",
  summary: "A requirement uses npm's syntax, or has a typo in its operator.",
  explanation:
    "CocoaPods knows `=`, `!=`, `>`, `>=`, `<`, `<=` and `~>`, one per string, and fails on anything else. `1.x` is only a warning: CocoaPods accepts it, as the name of a prerelease of 1.",
  example: {
    wrong: "pod 'Logger', '^1.2'",
    right: "pod 'Logger', '~> 1.2'",
  },
  toolOutput: ["Illformed requirement `{requirement}`"],
  on: versionUses,

  *check({ manifest, uses }) {
    for (const use of uses) {
      const translation = use.role === "requirement" ? translateNpmRequirement(use.text) : undefined;
      if (!translation) continue;
      const { kind, requirements } = translation;
      const isAccepted = parseRequirement(use.text) !== undefined;
      const problem = isAccepted
        ? "is not a wildcard to CocoaPods, but a prerelease with that exact name"
        : PROBLEMS[kind];
      const advice =
        requirements.length > 0 ? `Write ${quoteAll(requirements)}.` : "Leave the requirement out.";
      yield {
        ...placeOf(use),
        severity: isAccepted ? "warning" : "error",
        message: `The requirement '${use.text}' for ${use.owner} ${problem}. ${advice}`,
        fixes: rewrite(manifest, use, requirements, UNAMBIGUOUS.includes(kind)),
      };
    }
  },
});
