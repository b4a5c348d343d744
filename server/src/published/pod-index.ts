// What the catalog says of each pod, kept across edits: an edit changes one line, and all others ask the same again.

import { once, memoize } from "../base/memo.js";
import { cached, type Project } from "../base/query/project.js";
import {
  catalogOf,
  type CatalogOptions,
  type Source,
  type SpecAnswer,
  type VersionsAnswer,
} from "../catalog/index.js";
import type { Version } from "../versions/version.js";
import { type VersionStatus, versionStatusOf } from "./version-status.js";

export interface PodIndexEntry {
  readonly listing: VersionsAnswer;
  /** Newest first. */
  readonly versions: readonly Version[];
  /** The listing once a cached index has been checked with its server. */
  confirmed(): VersionsAnswer;
  spec(version: string): SpecAnswer;
  /** `locked` is empty if the pod is not. */
  versionStatus(requirements: readonly string[], locked: string): VersionStatus;
}

/** Options in a form that JSON keeps. */
export type PlainCatalogOptions = Omit<CatalogOptions, "podSources"> & {
  readonly podSources: readonly (readonly [string, Source])[];
};

export function plainOptions(options: CatalogOptions): PlainCatalogOptions {
  return { ...options, podSources: [...(options.podSources ?? [])] };
}

export function restoredOptions(plain: PlainCatalogOptions): CatalogOptions {
  return { ...plain, podSources: new Map(plain.podSources) };
}

/** By root name. */
export function podIndexFor(project: Project, options: CatalogOptions): (root: string) => PodIndexEntry {
  return podIndexAt(project, JSON.stringify(plainOptions(options)));
}

/** Each lookup goes through this query's project, so all shelves go as soon as anything that one has read changes. */
const podIndexAt = cached((project, key) => {
  const catalog = catalogOf(project, restoredOptions(JSON.parse(key) as PlainCatalogOptions));
  return memoize((root): PodIndexEntry => {
    const listing = catalog.versions(root);
    const versions = listing.kind === "found" ? listing.versions.map(({ version }) => version) : [];
    const confirmed = once(() => catalog.versions(root, { confirm: true }));
    const spec = memoize((version) => catalog.spec(root, version));
    // A pod may have hundreds of versions to hold against its line.
    const statusUnder = memoize((line) => {
      const [locked = "", ...requirements] = line.split("\0");
      return versionStatusOf(versions, requirements, locked);
    });
    const versionStatus: PodIndexEntry["versionStatus"] = (requirements, locked) =>
      statusUnder(requirements.reduce(joined, locked));
    return { listing, versions, confirmed, spec, versionStatus };
  });
});

function joined(line: string, requirement: string): string {
  return `${line}\0${requirement}`;
}
