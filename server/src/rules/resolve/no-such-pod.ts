import { closestWord, didYouMean } from "../../base/text/words.js";
import { describeAge } from "../../install/conflict-messages.js";
import { isInPackage, type SpecRepoDependency } from "../../published/dependencies.js";
import { lockedReleasesOf, releasesAheadOfIndex } from "../../published/locked-releases.js";
import { defineRule } from "../rule.js";
import { changeString } from "../suggestions.js";
import { publishedPods } from "./inputs.js";

const MAX_CANDIDATES = 2000;

export const noSuchPod = defineRule({
  id: "resolve/no-such-pod",
  severity: "error",
  summary: "None of the spec repos in use has a pod of that name.",
  explanation:
    "Names are case-sensitive. A cached index is checked with its server first. If any source cannot be read, or the index is older than Podfile.lock, nothing is reported. In a podspec it is information, or a warning if only the case differs, since the Podfile that uses the pod may supply it.",
  example: {
    wrong: "pod 'logger'",
    right: "pod 'Logger'",
  },
  toolOutput: ["Unable to find a specification for `{pod}`"],
  on: publishedPods,

  *check({ manifest, uses }, project) {
    for (const use of uses) {
      const { listing, name, root, written } = use;
      if (listing.kind !== "absent" || (manifest.kind === "podspec" && isInPackage(project, manifest)))
        continue;
      const locked = lockedReleasesOf(project, manifest).get(root);
      const isInDoubt =
        use.entry.confirmed().kind !== "absent" || releasesAheadOfIndex(project, manifest).length > 0;
      // CocoaPods takes a locked pod from the repo that it came from, even if no source line names that.
      if (isInDoubt || locked?.index === "listed") continue;
      // A name that was installed once is no typo.
      const meant = locked ? undefined : similarName(use);
      const question = didYouMean(meant);
      const ending = locked
        ? ", although Podfile.lock has it. It was withdrawn, or its source line is missing."
        : `.${question}`;
      const isCaseAlone = meant?.toLowerCase() === root.toLowerCase();
      yield {
        at: written.name.at,
        severity: manifest.kind === "podfile" ? "error" : isCaseAlone ? "warning" : "information",
        message: `No spec repo in use has a pod named ${root}${ending}${describeAge(listing.confirmed ? undefined : listing.age)}`,
        fixes: changeString(manifest.text, written.name, meant && meant + name.slice(root.length)),
      };
    }
  },
});

/** A typo leaves one half of the name whole, so the others need not be compared. */
function similarName({ catalog, root }: SpecRepoDependency): string | undefined {
  const names = catalog.names();
  const middle = Math.floor(root.length / 2);
  const parts = [root, root.slice(0, middle), root.slice(middle + 1)];
  return closestWord(
    root,
    parts.flatMap((part) => names.matching(part, MAX_CANDIDATES)),
  );
}
