import type { Span } from "../../base/text/span.js";

/** A Podfile.lock or Manifest.lock. A section that the file lacks is empty. Maps keep the file's order. */
export interface Lockfile {
  readonly path: string;
  /** The heading of each section that is present. */
  readonly headings: ReadonlyMap<string, Span>;
  /** `PODS`, by full name. */
  readonly pods: ReadonlyMap<string, LockedPod>;
  /** `DEPENDENCIES`: what the Podfile asked for. A name may repeat with other requirements. */
  readonly dependencies: readonly LockedDependency[];
  /** `SPEC REPOS`, by root name. The repo is a URL, or `trunk` for the public CDN. */
  readonly specRepos: ReadonlyMap<string, PodEntry<LocatedValue>>;
  /** `EXTERNAL SOURCES`, by root name. */
  readonly externalSources: ReadonlyMap<string, PodEntry<SourceOptions>>;
  /** `CHECKOUT OPTIONS`, by root name. */
  readonly checkoutOptions: ReadonlyMap<string, PodEntry<SourceOptions>>;
  /** `SPEC CHECKSUMS`, by root name. */
  readonly specChecksums: ReadonlyMap<string, PodEntry<LocatedValue>>;
  readonly podfileChecksum: LocatedValue | undefined;
  /** `COCOAPODS`: the version that wrote the file. */
  readonly cocoapodsVersion: LocatedValue | undefined;
}

export interface LocatedValue {
  readonly text: string;
  readonly span: Span;
}

export interface PodEntry<T> {
  readonly nameSpan: Span;
  readonly value: T;
}

/** By key without its colon: `path`, `git`, `tag` … */
export type SourceOptions = ReadonlyMap<string, LocatedValue>;

/** A line of the form `Name (detail)`. */
export interface PodMention extends LocatedValue {
  /** With any subspec, as in `Firebase/Core`. */
  readonly name: string;
  readonly rootName: string;
  readonly nameSpan: Span;
}

export interface LockedPod extends PodMention {
  /** Empty if the entry has none. */
  readonly version: string;
  readonly versionSpan: Span;
  /** Of all platforms, so some may have no entry of their own. */
  readonly dependencies: readonly LockedDependency[];
}

export interface LockedDependency extends PodMention {
  /** As in `["< 2", "> 1"]`. Empty for any version, and for an external pod. */
  readonly requirements: readonly string[];
  /** For an external pod, the description of its source, as in "from `../Kit`". */
  readonly external: string | undefined;
}

export interface LockfileProblem {
  /** CocoaPods fails on the first two. The last says only that podls could not read the file. */
  readonly kind: "merge-conflict" | "invalid" | "unreadable";
  readonly message: string;
  readonly span: Span;
}
