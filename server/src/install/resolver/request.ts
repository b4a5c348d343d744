// What the resolver is asked, and where it gets its facts.
import type { Spec } from "../../manifests/specification/spec.js";

/** Plain JSON, so that it can be compared, cached, or altered to try a remedy. */
export interface ResolveRequest {
  readonly targets: readonly RequestedTarget[];
  /** What stays of the lockfile: see `lockedSpecs`. */
  readonly locked?: readonly LockedSpec[];
}

export interface RequestedTarget {
  readonly name: string;
  /** `ios`, `osx` … Without it, no pod is held to a platform. */
  readonly platform?: string;
  readonly deploymentTarget?: string;
  /** In the Podfile's order, inherited ones included. Each `:subspecs` or `:testspecs` entry is one of its own. */
  readonly dependencies: readonly RequestedDependency[];
}

export interface RequestedDependency {
  /** In full, as `Firebase/Auth`. */
  readonly name: string;
  readonly requirements: readonly string[];
  /** The repo named by `:source`. */
  readonly source?: string;
  /** It has `:path`, `:git`, `:podspec` or the like. */
  readonly external?: boolean;
}

export interface LockedSpec {
  readonly name: string;
  /** Absent for a local pod, whose version is free to change. */
  readonly version?: string;
  /** Its key in `SPEC REPOS`. */
  readonly repo?: string;
}

/** Each question is asked at most once in a resolution. */
export interface SpecProvider {
  /** In any order, pooled over the repos to search. Empty if no repo has the pod. */
  versions(pod: PodQuery): Answer<readonly string[]>;
  /** The root spec of one of those versions. */
  spec(pod: PodQuery, version: string): Answer<Spec>;
  /** The root spec of a pod that the request marks as external. */
  externalSpec(name: string): Answer<Spec>;
  /** `spec` will probably be asked for this soon. May repeat. */
  prefetch?(pod: PodQuery, version: string): void;
}

export interface PodQuery {
  /** A root name. */
  readonly name: string;
  /** From `:source`: the only repo to search. It goes before `lockedRepo`. */
  readonly source: string | undefined;
  readonly lockedRepo: string | undefined;
}

export type Answer<T> = T | Unreadable | Promise<T | Unreadable>;

export interface Unreadable {
  /** Why, as a sentence for the user. */
  readonly unknown: string;
}

export interface ResolveOptions {
  /** Once aborted, the resolution rejects with its reason. */
  readonly signal?: AbortSignal;
  /** Awaited every few milliseconds, to let other work run. */
  readonly pause?: () => Promise<void>;
  /** When these are spent, the answer is "unknown". */
  readonly steps?: number;
}
