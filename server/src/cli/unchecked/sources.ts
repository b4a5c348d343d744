import type { Project } from "../../base/query/project.js";
import { counted, listOf } from "../../base/text/words.js";
import type { Catalog, SpecAnswer, VersionsAnswer } from "../../catalog/index.js";
import { predictionAt } from "../../install/prediction.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import { textOf } from "../../manifests/statement.js";
import { specRepoDependenciesAt } from "../../published/dependencies.js";
import { outdatedIndexReason, releasesAheadOfIndex } from "../../published/locked-releases.js";
import { catalogFor } from "../../published/sources.js";
import type { Unchecked } from "./index.js";

const MAX_NAMED = 3;

/** Something that a check needed from a spec repo, and did not get. */
interface Miss {
  /** Absent if it was the resolver that needed it. */
  readonly pod?: string;
  /** A clause that names the repo's URL, if a repo is to blame. */
  readonly reason: string;
}

/** One entry for each spec repo that was needed and could not be read. */
export function unreadSources(project: Project, manifest: Podfile | Podspec): Unchecked[] {
  const catalog = catalogFor(project, manifest);
  const dependencies = specRepoDependenciesAt(project, manifest.path);
  const misses = [
    ...dependencies.flatMap(({ root, listing }) => missOf(root, listing)),
    ...(manifest.kind === "podfile" ? missesOfInstall(project, manifest, catalog) : []),
  ];
  if (dependencies.length === 0 && misses.length === 0) return [];

  const at = dependencies[0]?.written.name.at ?? { path: manifest.path, start: 0, end: 0 };
  const unread = catalog.statuses(dependencies.map(({ root }) => root)).flatMap((status): Unchecked[] => {
    const own = misses.filter(({ reason }) => reason.includes(status.url));
    if (own[0])
      return [{ kind: "source", at, message: `${subjectOf(manifest, own)}, because ${own[0].reason}.` }];
    if (status.state !== "unreachable") return [];
    const message = `Pods were not checked against the current state of ${status.url}: ${status.reason}.`;
    return [{ kind: "source", at, message }];
  });
  return manifest.kind === "podfile"
    ? [...unread, ...unknownSources(manifest), ...outdatedIndex(project, manifest, at)]
    : unread;
}

function missesOfInstall(project: Project, podfile: Podfile, catalog: Catalog): Miss[] {
  const resolution = predictionAt(project, podfile.path)?.resolution;
  if (resolution?.status === "resolved") return [];
  const unresolved = resolution?.status === "unknown" ? [{ reason: resolution.reason }] : [];
  // Without a resolution, the license policy falls back on the podspecs of the locked versions.
  const lockfile = project.settings(podfile.path).policy.allowedLicenses && lockfileOf(project, podfile);
  const locked = [...(lockfile?.pods.values() ?? [])]
    .filter(({ rootName }) => !lockfile?.externalSources.has(rootName))
    .flatMap(({ rootName, version }) => missOf(rootName, catalog.spec(rootName, version)));
  return [...unresolved, ...locked];
}

function missOf(pod: string, answer: VersionsAnswer | SpecAnswer): Miss[] {
  const unknown = answer.kind === "unknown" ? answer : "gap" in answer ? answer.gap : undefined;
  return unknown ? [{ pod, reason: unknown.reason }] : [];
}

function outdatedIndex(project: Project, podfile: Podfile, at: Unchecked["at"]): Unchecked[] {
  const ahead = releasesAheadOfIndex(project, podfile);
  if (ahead.length === 0) return [];
  return [
    { kind: "source", at, message: `${subjectOf(podfile, [])}, because ${outdatedIndexReason(ahead)}.` },
  ];
}

function unknownSources({ directives }: Podfile): Unchecked[] {
  return directives
    .filter(({ name, reach }) => name === "source" && reach !== "skipped")
    .filter(({ args: [url] }) => url?.value.assumed || textOf(url) === undefined)
    .map(({ at }) => ({
      kind: "source",
      at,
      message: "Pods were not checked against this source, because podls cannot work out its URL.",
    }));
}

function subjectOf({ kind }: Podfile | Podspec, misses: readonly Miss[]): string {
  if (kind === "podspec") return "The dependencies were not checked";
  const pods = [...new Set(misses.flatMap(({ pod }) => pod ?? []))];
  if (pods.length === 0) return "The pods were not checked for conflicts or licenses";
  const others = pods.length > MAX_NAMED ? [counted(pods.length - MAX_NAMED, "other pod")] : [];
  return `The versions, conflicts and licenses of ${listOf([...pods.slice(0, MAX_NAMED), ...others])} were not checked`;
}
