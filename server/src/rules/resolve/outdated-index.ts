import type { Project } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import type { Fix } from "../../edits/fix.js";
import { describeRepoUpdate, repoUpdateAt } from "../../install/repo-update.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { Statement } from "../../manifests/statement.js";
import { specRepoDependenciesAt } from "../../published/dependencies.js";
import { describeReleases, type Release, releasesAheadOfIndex } from "../../published/locked-releases.js";
import { podfiles } from "../inputs.js";
import { defineRule } from "../rule.js";

const UPDATE_REPOS: Fix = { title: "Run pod repo update", podArguments: ["repo", "update"] };
const INSTALL: Fix = { title: "Run pod install --repo-update", podArguments: ["install", "--repo-update"] };

export const outdatedIndex = defineRule({
  id: "resolve/outdated-index",
  severity: "warning",
  summary: "The spec index on this machine lacks a version that the project needs.",
  explanation:
    "CocoaPods refreshes its copy of an index only on `pod repo update`, `pod update` and `pod install --repo-update`. While podls has no index that lists all of Podfile.lock, it calls no pod or version missing. It is information where a plain `pod install` may still succeed.",
  example: {
    wrong: {
      Podfile: "pod 'Logger'",
      "Podfile.lock": "PODS:\n  - Logger (2.1.0)\n\nDEPENDENCIES:\n  - Logger",
    },
    right: {
      Podfile: "pod 'Logger'",
      "Podfile.lock": "PODS:\n  - Logger (2.0.0)\n\nDEPENDENCIES:\n  - Logger",
    },
    given:
      "The index on this machine ends at Logger 2.0.0, and podls is offline. The remedy is `pod repo update`, not an edit.",
  },
  toolOutput: ["out-of-date source repos which you can update with `pod repo update`"],
  on: podfiles,

  *check(podfile, project) {
    const ahead = releasesAheadOfIndex(project, podfile);
    const update = ahead.length > 0 ? undefined : repoUpdateAt(project, podfile.path);
    const releases = update?.releases ?? ahead;
    const at = releases.length > 0 ? placeOf(project, podfile, releases) : undefined;
    if (!at) return;
    if (update) {
      const severity = update.isRequired ? "warning" : "information";
      yield { at, severity, message: describeRepoUpdate(update), fixes: [INSTALL, UPDATE_REPOS] };
      return;
    }
    yield {
      at,
      severity: ahead.some(({ needsRepoUpdate }) => needsRepoUpdate) ? "warning" : "information",
      message: `The spec index on this machine is out of date: it lacks ${describeReleases(ahead)} of Podfile.lock. Run pod repo update. Until then podls cannot tell whether a pod or version exists.`,
      fixes: [UPDATE_REPOS, INSTALL],
    };
  },
});

/** The first line of one of the pods, or for those that other pods pull in, the start of the Podfile. */
function placeOf(project: Project, podfile: Podfile, releases: readonly Release[]): Location | undefined {
  const names = new Set(releases.map(({ name }) => name));
  const isShown = ({ at, reach }: Statement) => at.path === podfile.path && reach === "taken";
  const line = specRepoDependenciesAt(project, podfile.path).find(
    ({ root, statement }) => names.has(root) && isShown(statement),
  );
  return line?.written.name.at ?? podfile.statements.find(isShown)?.at;
}
