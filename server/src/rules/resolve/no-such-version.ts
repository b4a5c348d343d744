import { listOf } from "../../base/text/words.js";
import { describeAge } from "../../install/conflict-messages.js";
import { repairedRequirements } from "../../install/trials.js";
import { isNewer } from "../../install/updates.js";
import type { SpecRepoDependency } from "../../published/dependencies.js";
import { lockedReleasesOf, releasesAheadOfIndex } from "../../published/locked-releases.js";
import { canBeSatisfied } from "../../versions/range.js";
import { printRequirements, satisfies } from "../../versions/requirement.js";
import { defineRule } from "../rule.js";
import { changeString } from "../suggestions.js";
import { publishedPods } from "./inputs.js";

export const noSuchVersion = defineRule({
  id: "resolve/no-such-version",
  severity: "error",
  summary: "No published version of the pod meets its requirement.",
  explanation:
    "A cached index is checked with its server first, where podls is online. The fix names the newest version with which the file resolves. In a podspec it is a warning.",
  example: {
    given: "The newest version of Logger is 2.0.0.",
    wrong: "pod 'Logger', '~> 3.0'",
    right: "pod 'Logger', '~> 2.0'",
  },
  toolOutput: ["None of your spec sources contain a spec satisfying the dependency: `{pod} ({requirement})`"],
  on: publishedPods,

  *check({ manifest, uses }, project) {
    const unmet = uses.map(unmetLine).filter((line) => line !== undefined);
    if (unmet.length === 0 || releasesAheadOfIndex(project, manifest).length > 0) return;
    const pods = [...new Set(unmet.flatMap(({ use }) => (use.statement.reach === "taken" ? use.root : [])))];
    const repairs = repairedRequirements(project, manifest.path, pods);
    for (const { use, first, requirements, listing } of unmet) {
      const { root } = use;
      const locked = lockedReleasesOf(project, manifest).get(root);
      // CocoaPods takes a locked pod from the repo that it came from, even if no source line names that.
      if (locked?.index === "listed" && satisfies(locked.version, requirements)) continue;
      const repair = requirements.length === 1 ? repairs?.get(root) : undefined;
      const isDowngrade = locked?.index !== "withdrawn" && isNewer(locked?.version, repair?.version);
      const newest = listOf(listing.versions.slice(0, 3).map(({ version }) => version.text));
      yield {
        at: first.at,
        severity: manifest.kind === "podfile" ? "error" : "warning",
        message: `No version of ${root} meets ${printRequirements(requirements)}. The newest: ${newest}.${describeAge(listing.confirmed ? undefined : listing.age)}`,
        fixes: isDowngrade ? [] : changeString(manifest.text, first, repair?.requirement),
      };
    }
  },
});

/** Undefined unless the revalidated index has no version for the line's requirements. */
function unmetLine(use: SpecRepoDependency) {
  const { requirements, matching } = use.versionStatus;
  const first = use.written.requirements[0];
  if (use.listing.kind !== "found" || matching.length > 0 || !first || !requirements) return undefined;
  if (!canBeSatisfied(requirements) || use.versions.some((version) => satisfies(version, requirements)))
    return undefined;
  const listing = use.entry.confirmed();
  if (listing.kind !== "found" || listing.gap) return undefined;
  return listing.versions.some(({ version }) => satisfies(version, requirements))
    ? undefined
    : { use, first, requirements, listing };
}
