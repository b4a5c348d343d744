// Keeps what the catalog says of each pod across edits, since an edit changes one line and all others ask the same
// again.

import { memoize, once } from "../base/memo.js";
import { cached } from "../base/query/project.js";
import {
  catalogOf,
  type CatalogOptions,
  type Deprecation,
  type SpecAnswer,
  type VersionsAnswer,
} from "../catalog/index.js";
import type { Version } from "../versions/version.js";
import { type VersionStatus, versionStatusOf } from "./version-status.js";

export interface PodIndexEntry {
  readonly listing: VersionsAnswer;
  /** The versions are listed newest first. */
  readonly versions: readonly Version[];
  /** Returns the listing once a cached index has been revalidated with its server. */
  confirmed(): VersionsAnswer;
  /** Those that `pod install` finds without `--repo-update`, if CocoaPods has its own copy of the index. */
  installedVersions(): readonly Version[] | undefined;
  spec(version: string): SpecAnswer;
  deprecation(version: string): Deprecation | undefined;
  /** `locked` is empty if the pod is not locked. */
  versionStatus(requirements: readonly (string | undefined)[], locked: string): VersionStatus;
}

/**
 * Gives the entry for a root name. Each lookup goes through this query's project, so all entries are dropped
 * as soon as anything that one has read changes.
 */
export const podIndexFor = cached((project, options: CatalogOptions) => {
  const catalog = catalogOf(project, options);
  return memoize((root): PodIndexEntry => {
    const listing = catalog.versions(root);
    const versions = listing.kind === "found" ? listing.versions.map(({ version }) => version) : [];
    const confirmed = () => catalog.versions(root, { confirm: true });
    const installedVersions = once(() => catalog.installedVersions(root));
    const deprecation = memoize((version) => catalog.deprecation(root, version));
    const spec = memoize((version) => catalog.spec(root, version));
    // A pod may have hundreds of versions to hold against its line.
    const statusUnder = memoize((line) => {
      const [locked = "", ...requirements] = line.split("\0");
      return versionStatusOf(versions, requirements, locked);
    });
    const versionStatus: PodIndexEntry["versionStatus"] = (requirements, locked) =>
      requirements.every((text) => text !== undefined)
        ? statusUnder(requirements.reduce(joined, locked))
        : versionStatusOf(versions, requirements, locked);
    return { listing, versions, confirmed, installedVersions, spec, deprecation, versionStatus };
  });
});

function joined(line: string, requirement: string): string {
  return `${line}\0${requirement}`;
}
