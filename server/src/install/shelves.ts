// What the catalog says of each pod, kept across edits: an edit changes one line, and all others ask the same again.

import { once, remembered } from "../base/memo.js";
import { cached, type Project } from "../base/project.js";
import {
  catalogOf,
  type CatalogOptions,
  type Source,
  type SpecAnswer,
  type VersionsAnswer,
} from "../catalog/index.js";
import type { Version } from "../versions/version.js";
import { type Standing, standingOf } from "./standing.js";

export interface Shelf {
  readonly listing: VersionsAnswer;
  /** Newest first. */
  readonly versions: readonly Version[];
  /** The listing once a cached index has been checked with its server. */
  confirmed(): VersionsAnswer;
  spec(version: string): SpecAnswer;
  /** `locked` is empty if the pod is not. */
  standing(requirements: readonly string[], locked: string): Standing;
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
export function shelvesFor(project: Project, options: CatalogOptions): (root: string) => Shelf {
  return shelvesAt(project, JSON.stringify(plainOptions(options)));
}

/** Each lookup goes through this query's project, so all shelves go as soon as anything that one has read changes. */
const shelvesAt = cached((project, key) => {
  const catalog = catalogOf(project, restoredOptions(JSON.parse(key) as PlainCatalogOptions));
  return remembered((root): Shelf => {
    const listing = catalog.versions(root);
    const versions = listing.kind === "found" ? listing.versions.map(({ version }) => version) : [];
    const confirmed = once(() => catalog.versions(root, { confirm: true }));
    const spec = remembered((version) => catalog.spec(root, version));
    // A pod may have hundreds of versions to hold against its line.
    const standingUnder = remembered((line) => {
      const [locked = "", ...requirements] = line.split("\0");
      return standingOf(versions, requirements, locked);
    });
    const standing: Shelf["standing"] = (requirements, locked) =>
      standingUnder(requirements.reduce(joined, locked));
    return { listing, versions, confirmed, spec, standing };
  });
});

function joined(line: string, requirement: string): string {
  return `${line}\0${requirement}`;
}
