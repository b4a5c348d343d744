import { listOf } from "../../base/text/words.js";
import { describeAge } from "../../install/conflict-messages.js";
import { canBeSatisfied } from "../../versions/range.js";
import { pessimisticOf, printRequirements, satisfies } from "../../versions/requirement.js";
import { defineRule } from "../rule.js";
import { changeString } from "../suggestions.js";
import { publishedPods } from "./inputs.js";

export const noSuchVersion = defineRule({
  id: "resolve/no-such-version",
  severity: "error",
  summary: "No published version of the pod meets its requirement.",
  explanation:
    "A cached index is checked with its server first, where podls is online. In a podspec it is a warning.",
  example: {
    given: "The newest version of Logger is 2.0.0.",
    wrong: "pod 'Logger', '~> 3.0'",
    right: "pod 'Logger', '~> 2.0'",
  },
  toolOutput: ["None of your spec sources contain a spec satisfying the dependency: `{pod} ({requirement})`"],
  on: publishedPods,

  *check({ manifest, uses }) {
    for (const use of uses) {
      const { root, written } = use;
      const { requirements, allowed } = use.versionStatus;
      if (use.listing.kind !== "found" || allowed.length > 0) continue;
      const first = written.requirements[0];
      if (!first || !requirements || !canBeSatisfied(requirements)) continue;
      if (use.versions.some((version) => satisfies(version, requirements))) continue;
      const listing = use.entry.confirmed();
      if (
        listing.kind !== "found" ||
        listing.gap ||
        listing.versions.some(({ version }) => satisfies(version, requirements))
      )
        continue;
      const newest = listOf(listing.versions.slice(0, 3).map(({ version }) => version.text));
      yield {
        at: first.at,
        severity: manifest.kind === "podfile" ? "error" : "warning",
        message: `No version of ${root} meets ${printRequirements(requirements)}. The newest: ${newest}.${describeAge(listing.confirmed ? undefined : listing.age)}`,
        fixes:
          requirements.length === 1
            ? changeString(manifest.text, first, use.latest && pessimisticOf(use.latest))
            : [],
      };
    }
  },
});
