import { groupedBy } from "../../base/groups.js";
import { counted, listOf } from "../../base/text/words.js";
import { kindOf, truthOf } from "../../manifests/certainty.js";
import { lockedVersion } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { entryNamed, textOf } from "../../manifests/statement.js";
import { specRepoDependenciesAt } from "../../published/dependencies.js";
import { parseRequirements, satisfies } from "../../versions/requirement.js";
import { podfiles } from "../inputs.js";
import { defineRule } from "../rule.js";

const MIRROR = "https://specs.example.com/";

export const severalSources = defineRule({
  id: "resolve/several-sources",
  severity: "warning",
  summary: "More than one spec repo has the same version of a pod.",
  explanation:
    "CocoaPods warns and takes the first, which may be a stranger's pod of the same name. A pod in Podfile.lock stays with its repo, and is not reported.",
  example: {
    given: "A private spec repo has a Logger 2.0.0 of its own.",
    otherRepos: { [MIRROR]: { Logger: "2.0.0" } },
    wrong: `
      source 'https://cdn.cocoapods.org/'
      source '${MIRROR}'

      pod 'Logger'
    `,
    right: `
      source 'https://cdn.cocoapods.org/'
      source '${MIRROR}'

      pod 'Logger', :source => '${MIRROR}'
    `,
  },
  toolOutput: ["Found multiple specifications for `{pod} ({version})`"],
  on: podfiles,

  *check(podfile, project) {
    if (podfile.directives.filter(({ name }) => name === "source").length < 2 || !warns(podfile)) return;
    const lockfile = lockfileOf(project, podfile);
    const duplicates = specRepoDependenciesAt(project, podfile.path).flatMap(
      ({ root, pod, listing, written }) => {
        const requirements = parseRequirements(written.requirements.map(textOf));
        const isFree = pod?.reach === "taken" && pod.origin.kind === "spec-repo" && !pod.origin.source;
        const isLocked = lockfile && lockedVersion(lockfile, root) !== undefined;
        if (!isFree || isLocked || !requirements || listing.kind !== "found") return [];
        const found = listing.versions.find(
          ({ version, sources }) => sources.length > 1 && satisfies(version, requirements),
        );
        return found ? { root, at: written.name.at, ...found } : [];
      },
    );
    for (const [repos, [first, ...rest]] of groupedBy(duplicates, ({ sources }) => listOf(sources))) {
      if (!first) continue;
      const others = rest.length > 0 ? ` The same goes for ${counted(rest.length, "other line")}.` : "";
      yield {
        at: first.at,
        message: `${first.root} ${first.version.text} is in ${repos}, and CocoaPods takes the first. Choose one with :source.${others}`,
        related: rest.map(({ root, at }) => ({ at, message: `${root} is in them too.` })),
      };
    }
  },
});

function warns({ directives }: Podfile): boolean {
  return directives.every(({ name, args: [, options] }) => {
    if (name !== "install!" || !options) return true;
    const flag = entryNamed(options, "warn_for_multiple_pod_sources");
    return kindOf(options) === "hash" && (!flag || truthOf(flag.value) === true);
  });
}
