// The lockfile as evidence about the indexes: what it holds was published once, so an index that lacks it is old.

import { cached, type Project } from "../base/query/project.js";
import { counted, listOf } from "../base/text/words.js";
import {
  type Catalog,
  catalogOf,
  type CatalogOptions,
  PUBLIC_CDN,
  type VersionsAnswer,
} from "../catalog/index.js";
import type { Manifest } from "../manifests/index.js";
import { type Lockfile, lockfileAt } from "../manifests/lockfile/index.js";
import { lockfileOf } from "../manifests/neighbors.js";
import { compareSegments, parseVersion, type Version } from "../versions/version.js";
import { catalogOptionsFor, nearestPodfile } from "./sources.js";

const MAX_NAMED = 3;

/** One version of a published pod. */
export interface Release {
  /** This is a root name. */
  readonly name: string;
  readonly version: Version;
}

export interface LockedRelease extends Release {
  /** The URL of the spec repo that it came from, if the lockfile records one. */
  readonly source: string | undefined;
  /** `withdrawn` takes the server's word. An index that lacks the release and cannot be refreshed is `outdated`. */
  readonly index: "listed" | "outdated" | "withdrawn" | "unknown";
  /** CocoaPods has its own copy of the index, and that lacks the release. */
  readonly needsRepoUpdate: boolean;
}

/** The published pods in the lockfile that belongs to a manifest, by root name. */
export function lockedReleasesOf(project: Project, manifest: Manifest): ReadonlyMap<string, LockedRelease> {
  if (manifest.kind === "plugin") return new Map();
  const podfile = manifest.kind === "podfile" ? manifest : nearestPodfile(project, manifest);
  const lockfile = podfile && lockfileOf(project, podfile);
  return lockfile
    ? lockedReleasesAt(project, { path: lockfile.path, options: catalogOptionsFor(project, podfile) })
    : new Map();
}

/** The releases that prove an index to be out of date. While there are any, nothing may be called missing. */
export function releasesAheadOfIndex(project: Project, manifest: Manifest): LockedRelease[] {
  return [...lockedReleasesOf(project, manifest).values()].filter(({ index }) => index === "outdated");
}

/** Says, as a clause, why an answer is unknown while these releases are ahead of the index. */
export function outdatedIndexReason(ahead: readonly Release[]): string {
  return `the spec index on this machine lacks ${describeReleases(ahead)} and needs pod repo update`;
}

export function describeReleases(releases: readonly Release[]): string {
  const named = releases.slice(0, MAX_NAMED).map(({ name, version }) => `${name} ${version.text}`);
  const rest = releases.length - named.length;
  return listOf(rest > 0 ? [...named, counted(rest, "other pod")] : named);
}

export function includesVersion(versions: readonly Version[], wanted: Version): boolean {
  return versions.some((version) => compareSegments(version, wanted) === 0);
}

const lockedReleasesAt = cached((project, { path, options }: { path: string; options: CatalogOptions }) => {
  const catalog = catalogOf(project, options);
  const lockfile = lockfileAt(project, path);
  const releases = new Map<string, LockedRelease>();
  for (const { rootName: name, version: text } of lockfile?.pods.values() ?? []) {
    if (!lockfile || !text || releases.has(name) || lockfile.externalSources.has(name)) continue;
    const version = parseVersion(text);
    if (version) releases.set(name, lookUp(catalog, { name, version }, sourceOf(lockfile, name)));
  }
  return releases;
});

function sourceOf({ specRepos }: Lockfile, name: string): string | undefined {
  const repo = specRepos.get(name)?.value.text;
  return repo === "trunk" ? PUBLIC_CDN : repo;
}

/** Like CocoaPods, this looks in the recorded repo first and then in those of the Podfile. */
function lookUp(catalog: Catalog, { name, version }: Release, source: string | undefined): LockedRelease {
  const lists = (answer: VersionsAnswer): boolean =>
    answer.kind === "found" &&
    includesVersion(
      answer.versions.map((each) => each.version),
      version,
    );
  const places = source === undefined ? [undefined] : [source, undefined];
  const askAll = (confirm: boolean) =>
    places.map((each) => catalog.versions(name, { source: each, confirm }));

  const isListed = places.some((each) => lists(catalog.versions(name, { source: each })));
  const answers = isListed ? [] : askAll(true);
  const index = isListed || answers.some(lists) ? "listed" : verdictOn(answers);
  const lacksIt = (each: string | undefined): boolean => {
    const installed = catalog.installedVersions(name, { source: each });
    return installed !== undefined && !includesVersion(installed, version);
  };
  const needsRepoUpdate = (index === "listed" || index === "outdated") && places.every(lacksIt);
  return { name, version, source, index, needsRepoUpdate };
}

/** For answers that all lack the release. The first is from the repo that should have it. */
function verdictOn(answers: readonly VersionsAnswer[]): LockedRelease["index"] {
  const [first] = answers;
  const isUnread = (answer: VersionsAnswer) =>
    answer.kind === "unknown" || (answer.kind === "found" && answer.gap);
  if (!first || first.kind === "unknown" || answers.some(isUnread)) return "unknown";
  return first.confirmed ? "withdrawn" : "outdated";
}
