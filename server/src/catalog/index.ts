import type { Project } from "../base/query/project.js";
import { awaiting, peeking } from "./access.js";
import { Catalog } from "./catalog.js";
import type { CatalogOptions } from "./model.js";
import { download } from "./downloads.js";
import { shardedNames } from "./git-repo.js";

export type { Catalog } from "./catalog.js";
export { deprecationOf } from "./deprecation.js";
export { failedDownloads, indexFreshness } from "./downloads.js";
export { type InstalledRepo, installedRepo } from "./installed-repos.js";
export type * from "./model.js";
export type { PodNames } from "./pod-names.js";
export { displayUrl, PUBLIC_CDN, sourceKey } from "./source-url.js";
export { worseStatus } from "./status.js";

/** Never waits. What is not available is unknown and gets fetched, and the asker is then computed again. */
export function catalogOf(project: Project, options: CatalogOptions): Catalog {
  return new Catalog(peeking(project), options);
}

/**
 * Returns the result of `ask` once nothing that it needs is still being fetched, for slow queries and commands. `ask`
 * may run several times, and all that it needs in one run is fetched in parallel.
 */
export function awaitCatalog<T>(
  project: Project,
  options: CatalogOptions,
  ask: (catalog: Catalog) => T,
): Promise<T> {
  return awaiting(project, (access) => ask(new Catalog(access, options)));
}

/** Tells whether a slow query fetches what the catalog lacks, such as the names that completion offers. */
export function fillsCatalog(query: unknown): boolean {
  return query === download || query === shardedNames;
}
