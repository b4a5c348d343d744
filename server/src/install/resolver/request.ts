// This is what the resolver is asked, and where it gets its facts.
import type { Spec } from "../../manifests/specification/spec.js";

/** A request is plain JSON, so that it can be compared, cached, or altered to try a remedy. */
export interface ResolveRequest {
  readonly targets: readonly RequestedTarget[];
  /** This is what stays of the lockfile: see `lockedSpecs`. */
  readonly locked?: readonly LockedSpec[];
}

export interface RequestedTarget {
  readonly name: string;
  /** The platform is `ios`, `osx` or the like. Without it, no pod is checked against a platform. */
  readonly platform?: string;
  readonly deploymentTarget?: string;
  /**
   * They are in the Podfile's order, inherited ones included. Each `:subspecs` or `:testspecs` entry is one of its
   * own.
   */
  readonly dependencies: readonly RequestedDependency[];
}

export interface RequestedDependency {
  /** The name includes any subspec, as in `Firebase/Auth`. */
  readonly name: string;
  readonly requirements: readonly string[];
  /** This is the repo named by `:source`. */
  readonly source?: string;
  /** It has `:path`, `:git`, `:podspec` or the like. */
  readonly external?: boolean;
}

export interface LockedSpec {
  readonly name: string;
  /** It is absent for a local pod, whose version is free to change. */
  readonly version?: string;
  /** This is its key in `SPEC REPOS`. */
  readonly repo?: string;
}

/** Each question is asked at most once in a resolution. */
export interface SpecProvider {
  /** Returns a pod's versions from all repos to search, in any order. The list is empty if no repo has the pod. */
  versions(pod: PodQuery): Answer<readonly string[]>;
  /** Returns the root spec of one of those versions. */
  spec(pod: PodQuery, version: string): Answer<Spec>;
  /** Returns the root spec of a pod that the request marks as external. */
  externalSpec(name: string): Answer<Spec>;
  /** `spec` will probably be asked for this soon. May repeat. */
  prefetch?(pod: PodQuery, version: string): void;
}

export interface PodQuery {
  /** This is a root name. */
  readonly name: string;
  /** This is the only repo to search, from `:source`. It wins over `lockedRepo`. */
  readonly source: string | undefined;
  readonly lockedRepo: string | undefined;
}

export type Answer<T> = T | Unreadable | Promise<T | Unreadable>;

export interface Unreadable {
  /** This is the reason, as a sentence for the user. */
  readonly unknown: string;
}

export interface ResolveOptions {
  /** Once aborted, the resolution rejects with its reason. */
  readonly signal?: AbortSignal;
  /** It is awaited every few milliseconds, to let other work run. */
  readonly pause?: () => Promise<void>;
  /** When these are spent, the answer is "unknown". */
  readonly steps?: number;
}
