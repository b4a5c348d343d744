import type { Spec } from "../manifests/specification/spec.js";
import type { Version } from "../versions/version.js";

/** These options say where one Podfile gets its pods. */
export interface CatalogOptions {
  /** The sources are in the Podfile's order. The public CDN is searched only if it is among them. */
  readonly sources: readonly Source[];
  /** This has each `:source`, by root name. It confines that pod, and is searched for other pods too. */
  readonly podSources?: ReadonlyMap<string, Source>;
  /** A computed `source` line or a plugin may add repos, so no pod can be called absent. */
  readonly hasUnknownSources?: boolean;
  readonly offline: boolean;
  /** This is the project's `Pods` folder. */
  readonly podsDirectory?: string;
}

export interface Source {
  readonly url: string;
  /** If this is false, the source is read from disk alone. */
  readonly mayContact: boolean;
}

export interface LookupOptions {
  /** This is the URL of the only repo to search, such as the one that a lockfile names. */
  readonly source?: string;
  /**
   * If this is set, a cached index is revalidated unless that was just done, as is needed before saying that a
   * version is missing.
   */
  readonly confirm?: boolean;
}

export type VersionsAnswer = FoundVersions | Absent | Unknown;
export type SpecAnswer = FoundSpec | Absent | Unknown;

export interface FoundVersions extends Freshness {
  readonly kind: "found";
  /** The list is newest first, and never empty. */
  readonly versions: readonly PublishedVersion[];
  /** This says why there may be more versions: a source in use could not be read. */
  readonly gap: Unknown | undefined;
}

export interface PublishedVersion {
  readonly version: Version;
  /** These are the URLs of the repos that have it, without credentials. CocoaPods takes the first. */
  readonly sources: readonly string[];
}

export interface SpecFile {
  readonly spec: Spec;
  readonly path: string;
  /** It is false for a Ruby podspec of which some values could not be worked out. */
  readonly complete: boolean;
}

export interface FoundSpec extends SpecFile {
  readonly kind: "found";
  /** This is the repo's URL, without credentials. */
  readonly source: string;
}

export interface Deprecation {
  /** The authors' own text, which need not be a pod's name. */
  readonly successor: string | undefined;
}

/** Every source in use was read, and none has it. */
export interface Absent extends Freshness {
  readonly kind: "absent";
}

export interface Unknown {
  readonly kind: "unknown";
  /** This is a clause that names the source, as in "https://… cannot be read: podls is offline". */
  readonly reason: string;
  /** A better answer is on its way. */
  readonly pending: boolean;
}

export interface Freshness {
  /** This is the age of the oldest index consulted, in milliseconds. */
  readonly age: number;
  /** Each of them was checked with its server by this process, in the last few minutes. */
  readonly confirmed: boolean;
}

export type Status =
  | { readonly state: "ready" | "fetching" }
  /** What is on disk is still used. */
  | { readonly state: "offline" | "unreachable"; readonly reason: string };

/** The `url` has no credentials. */
export type SourceStatus = Status & { readonly url: string };
