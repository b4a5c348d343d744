// Finds the published pods that a manifest names, and what the catalog and the lockfile say of each.

import { dirname, join } from "pathe";
import { ancestors } from "../base/paths.js";
import { cached, isFile, type Project } from "../base/query/project.js";
import type { Catalog, FoundSpec, VersionsAnswer } from "../catalog/index.js";
import { isFrameworkPod } from "../frameworks/index.js";
import { kindOf } from "../manifests/certainty.js";
import { manifestAt } from "../manifests/index.js";
import { lockedVersion } from "../manifests/lockfile/index.js";
import { lockfileOf } from "../manifests/neighbors.js";
import type { Pod, Podfile } from "../manifests/podfile/index.js";
import { baseNameOf } from "../manifests/podspec/attributes.js";
import type { Podspec } from "../manifests/podspec/index.js";
import { rootName } from "../manifests/pod-name.js";
import { requirementsOf, type Statement, textOf, type LocatedValue } from "../manifests/statement.js";
import type { Version } from "../versions/version.js";
import { type PodIndexEntry, podIndexFor } from "./pod-index.js";
import { catalogFor, catalogOptionsFor, nearestPodfile } from "./sources.js";
import { latestOf, type VersionStatus } from "./version-status.js";

/** A name with a requirement glued on has a finding of its own. */
const GLUED_REQUIREMENT = /[\s<>=~]/;

/** This is a `pod` or `dependency` line that means a pod from a spec repo. */
export class SpecRepoDependency {
  readonly root: string;
  readonly listing: VersionsAnswer;
  /** The versions are listed newest first. */
  readonly versions: readonly Version[];
  readonly versionStatus: VersionStatus;

  constructor(
    readonly catalog: Catalog,
    readonly entry: PodIndexEntry,
    readonly name: string,
    readonly statement: Statement,
    readonly written: { readonly name: LocatedValue; readonly requirements: readonly LocatedValue[] },
    locked: string | undefined,
    readonly pod?: Pod,
  ) {
    this.root = rootName(name);
    this.listing = entry.listing;
    this.versions = entry.versions;
    this.versionStatus = entry.versionStatus(written.requirements.map(textOf), locked ?? "");
  }

  get latest(): Version | undefined {
    return latestOf(this.versions, this.versionStatus.current);
  }

  specOf(version: Version | undefined): FoundSpec | undefined {
    const answer = version && this.entry.spec(version.text);
    return answer?.kind === "found" ? answer : undefined;
  }
}

export const specRepoDependenciesAt = cached((project, path): readonly SpecRepoDependency[] => {
  const manifest = manifestAt(project, path);
  return manifest && manifest.kind !== "plugin" ? specRepoDependenciesOf(project, manifest) : [];
});

function specRepoDependenciesOf(project: Project, manifest: Podfile | Podspec): SpecRepoDependency[] {
  const podIndex = podIndexFor(project, catalogOptionsFor(project, manifest));
  const podfile = manifest.kind === "podfile" ? manifest : nearestPodfile(project, manifest);
  const lockfile = podfile && lockfileOf(project, podfile);
  const catalog = catalogFor(project, manifest);
  const external = new Set(
    podfile?.pods
      .filter(({ origin, reach }) => origin.kind !== "spec-repo" && reach === "taken")
      .map(({ name }) => rootName(name ?? "")),
  );
  const use = (statement: Statement, requirements: readonly LocatedValue[], pod?: Pod) => {
    const written = statement.args[0];
    const name = (kindOf(written) === "string" && textOf(written)) || "";
    const root = rootName(name);
    if (!written || name === "" || GLUED_REQUIREMENT.test(name) || external.has(root)) return undefined;
    const locked =
      lockfile && !lockfile.externalSources.has(root) ? lockedVersion(lockfile, name) : undefined;
    return new SpecRepoDependency(
      catalog,
      podIndex(root),
      name,
      statement,
      { name: written, requirements },
      locked,
      pod,
    );
  };
  if (manifest.kind === "podfile") {
    return manifest.pods
      .map((pod) => (pod.origin.kind === "spec-repo" ? use(pod.statement, pod.requirements, pod) : undefined))
      .filter((each) => each !== undefined);
  }

  const own = manifest.root && baseNameOf(manifest.root);
  const siblings = siblingsOf(project, manifest.directory);
  const isLocal = (root: string): boolean =>
    root === own ||
    lockfile?.externalSources.has(root) === true ||
    siblings(root) ||
    (isFrameworkPod(root) && isInPackage(project, manifest));
  return manifest.statements
    .filter(({ name }) => name === "dependency")
    .map((statement) => use(statement, requirementsOf(statement)))
    .filter((each) => each !== undefined)
    .filter(({ root }) => !isLocal(root));
}

/** Tells whether a pod's podspec lies in the folder, or in a folder of its name next to it. */
const siblingsOf = cached((project, directory) => {
  const namesIn = (folder: string) => project.list(folder).map(({ name }) => name);
  const beside = new Set(namesIn(directory));
  const folders = new Set(namesIn(dirname(directory)).map((name) => name.toLowerCase()));
  return (root: string) =>
    beside.has(`${root}.podspec`) ||
    (folders.has(root.toLowerCase()) && isFile(project, join(directory, `../${root}/${root}.podspec`)));
});

/** The podspec belongs to an npm or Flutter package, whose neighbors are linked by a script. */
export function isInPackage(project: Project, { directory }: Pick<Podspec, "directory">): boolean {
  const folders = [...ancestors(directory)].slice(0, 3);
  return folders.some(
    (folder) =>
      isFile(project, join(folder, "package.json")) || isFile(project, join(folder, "pubspec.yaml")),
  );
}
