import type { Span } from "../../base/text/span.js";

/** This is a Podfile.lock or Manifest.lock. A section that the file lacks is empty. Maps keep the file's order. */
export interface Lockfile {
  readonly path: string;
  /** This has the heading of each section that is present. */
  readonly headings: ReadonlyMap<string, Span>;
  /** This is `PODS`, by full name. */
  readonly pods: ReadonlyMap<string, LockedPod>;
  /** This is `DEPENDENCIES`: what the Podfile asked for. A name may repeat with other requirements. */
  readonly dependencies: readonly LockedDependency[];
  /** This is `SPEC REPOS`, by root name. The repo is a URL, or `trunk` for the public CDN. */
  readonly specRepos: ReadonlyMap<string, PodEntry<LocatedValue>>;
  /** This is `EXTERNAL SOURCES`, by root name. */
  readonly externalSources: ReadonlyMap<string, PodEntry<SourceOptions>>;
  /** This is `CHECKOUT OPTIONS`, by root name. */
  readonly checkoutOptions: ReadonlyMap<string, PodEntry<SourceOptions>>;
  /** This is `SPEC CHECKSUMS`, by root name. */
  readonly specChecksums: ReadonlyMap<string, PodEntry<LocatedValue>>;
  readonly podfileChecksum: LocatedValue | undefined;
  /** This is `COCOAPODS`: the version that wrote the file. */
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

/** Options are keyed without the colon, as `path`, `git` or `tag`. */
export type SourceOptions = ReadonlyMap<string, LocatedValue>;

/** This is a line of the form `Name (detail)`. */
export interface PodMention extends LocatedValue {
  /** The name comes with any subspec, as in `Firebase/Core`. */
  readonly name: string;
  readonly rootName: string;
  readonly nameSpan: Span;
}

export interface LockedPod extends PodMention {
  /** It is empty if the entry has none. */
  readonly version: string;
  readonly versionSpan: Span;
  /** These are the dependencies of all platforms, so some may have no entry of their own. */
  readonly dependencies: readonly LockedDependency[];
}

export interface LockedDependency extends PodMention {
  /** An example is `["< 2", "> 1"]`. The list is empty for any version, and for an external pod. */
  readonly requirements: readonly string[];
  /** For an external pod, this describes its source, as in "from `../Kit`". */
  readonly external: string | undefined;
}

export interface LockfileProblem {
  /** CocoaPods fails on the first two. The last says only that podls could not read the file. */
  readonly kind: "merge-conflict" | "invalid" | "unreadable";
  readonly message: string;
  readonly span: Span;
}
