// CocoaPods never refreshes its copy of an index by itself, so it may not know what podls knows.

import { cached } from "../base/query/project.js";
import {
  describeReleases,
  includesVersion,
  lockedReleasesOf,
  type Release,
} from "../published/locked-releases.js";
import { specRepoDependenciesAt } from "../published/dependencies.js";
import { podfileAt } from "../manifests/podfile/index.js";
import { rootName } from "../manifests/pod-name.js";
import { podIndexFor } from "../published/pod-index.js";
import { catalogOptionsFor } from "../published/sources.js";
import { satisfies } from "../versions/requirement.js";
import { parseVersion } from "../versions/version.js";
import { predictionAt } from "./prediction.js";
import { externalPodsOf } from "./resolvable.js";

export interface RepoUpdate {
  /** What the install should use, and CocoaPods' copy lacks. */
  readonly releases: readonly Release[];
  /** A plain `pod install` surely fails. Otherwise it may settle for older versions. */
  readonly isRequired: boolean;
}

/** Undefined unless `pod install` needs `--repo-update` to do what podls predicts. */
export const repoUpdateAt = cached((project, path): RepoUpdate | undefined => {
  const podfile = podfileAt(project, path);
  if (!podfile) return undefined;
  const podIndex = podIndexFor(project, catalogOptionsFor(project, podfile));
  const locked = lockedReleasesOf(project, podfile);
  const resolution = predictionAt(project, path)?.resolution;
  const chosen = new Map(
    resolution?.status === "resolved"
      ? resolution.specs.map(({ name, version }) => [rootName(name), version])
      : [],
  );

  const required = new Map<string, Release>();
  for (const { name, version, needsRepoUpdate } of locked.values()) {
    if (needsRepoUpdate && chosen.get(name) === version.text) required.set(name, { name, version });
  }
  for (const { root: name, statement, entry, versionStatus } of specRepoDependenciesAt(project, path)) {
    const { current, requirements } = versionStatus;
    if (statement.reach !== "taken" || !current || !requirements) continue;
    const isLacking =
      current === versionStatus.locked
        ? locked.get(name)?.needsRepoUpdate
        : entry.installedVersions()?.every((version) => !satisfies(version, requirements));
    if (isLacking) required.set(name, { name, version: current });
  }
  if (required.size > 0) return { releases: [...required.values()], isRequired: true };
  if (chosen.size === 0) return undefined;

  const external = externalPodsOf(project, path);
  const releases = [...chosen].flatMap(([name, text]) => {
    const isSettled = external.has(name) || locked.get(name)?.version.text === text;
    const version = isSettled ? undefined : parseVersion(text);
    const installed = version && podIndex(name).installedVersions();
    return installed && !includesVersion(installed, version) ? { name, version } : [];
  });
  return releases.length > 0 ? { releases, isRequired: false } : undefined;
});

export function describeRepoUpdate({ releases, isRequired }: RepoUpdate): string {
  const outcome = isRequired
    ? "a plain pod install fails"
    : "a plain pod install cannot choose the newest versions";
  return `CocoaPods' copy of the spec index is out of date: it lacks ${describeReleases(releases)}, so ${outcome}. Run pod install --repo-update.`;
}
