import { cached, type Project } from "../base/query/project.js";
import { type Pod, type Podfile, podfileAt } from "../manifests/podfile/index.js";
import { localPodspecOf } from "../manifests/podfile/local-podspecs.js";
import { podspecAt } from "../manifests/podspec/index.js";

/** Whether following the whole install can tell more than the Podfile and its podspecs do when each is read alone. */
export const needsFollowing = cached((project, path): boolean => {
  const podfile = podfileAt(project, path);
  if (!podfile || podfile.evaluation.file.problems.some(({ kind }) => kind !== "curly-quotes")) return false;
  const scripts = podfile.scripts.filter(({ reach }) => reach === "taken");
  // Where the path is unknown, it may take a command that only a followed install works out.
  const isMissing = scripts.some(
    ({ installedAt, args }) => !installedAt && args[0]?.value.kind !== "unknown",
  );
  if (scripts.length > 0) return !isMissing;
  return (
    podfile.evaluation.changesFiles || podfile.pods.some((pod) => dependsOnPodfile(project, podfile, pod))
  );
});

function dependsOnPodfile(project: Project, podfile: Podfile, pod: Pod): boolean {
  const file = pod.reach === "taken" ? localPodspecOf(project, podfile, pod) : undefined;
  const podspec = file?.exists ? podspecAt(project, file.path) : undefined;
  return podspec?.evaluation !== undefined && (!podspec.complete || podspec.evaluation.readsEnvironment);
}
