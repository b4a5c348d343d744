import { admitsPrereleases, type Demand } from "./demand.js";
import type { PodVersions } from "./pod-versions.js";
import type { State } from "./state.js";
import { has, only, type VersionSet } from "./version-set.js";

/**
 * A nogood is a set of facts that no solution has all of. They do not depend on how the search found them, so a
 * nogood tells which choices played no part in a failure, and rules out the same failure in any other branch.
 */
export class Nogood {
  /** These needs arise. */
  readonly needs = new Set<string>();
  /** Each of these pods has one of these versions. */
  readonly versions = new Map<PodVersions, VersionSet>();
  /** No demand on these pods names a prerelease. */
  readonly releasesOnly = new Set<PodVersions>();

  constructor(
    /** This records where and how it was found, and serves only for explaining. */
    readonly finding: Cause,
    readonly causes: readonly Nogood[] = [],
  ) {}

  addVersions(pod: PodVersions, set: VersionSet): void {
    this.versions.set(pod, set & (this.versions.get(pod) ?? set));
  }

  /** Adds what gives rise to a demand. For one in the Podfile that is nothing. */
  addOriginOf({ parent }: Demand): void {
    if (!parent) return;
    this.needs.add(parent.demand.need);
    this.addVersions(parent.demand.pod, only(parent.version));
  }

  /** Adds the facts of another, but for the version of `except`. */
  absorb(other: Nogood, except: PodVersions): void {
    for (const need of other.needs) this.needs.add(need);
    for (const [pod, set] of other.versions) if (pod !== except) this.addVersions(pod, set);
    for (const pod of other.releasesOnly) this.releasesOnly.add(pod);
  }

  /** Replaces the needs that arose from `position` on by their origins, before the search takes them back. */
  traceBack(state: State, position: number): void {
    // The loop also visits the needs that it adds.
    for (const need of this.needs) {
      const demand = state.needs.get(need);
      if (!demand || demand.position < position) continue;
      this.needs.delete(need);
      this.addOriginOf(demand);
    }
  }

  /** Tells whether all its facts are true, apart from the version of `except`. */
  holds(state: State, except?: PodVersions): boolean {
    for (const [pod, set] of this.versions) {
      if (pod === except) continue;
      const choice = state.choices.get(pod);
      if (!choice || !has(set, choice.version)) return false;
    }
    for (const need of this.needs) if (!state.needs.has(need)) return false;
    for (const pod of this.releasesOnly) if (state.demandsOn(pod).some(admitsPrereleases)) return false;
    return true;
  }
}

export type Cause = Clash | Cycle;

/** A clash holds the demands on a pod when its chosen version, or else every version, proved unusable. */
export interface Clash {
  readonly kind: "clash";
  readonly pod: PodVersions;
  readonly demands: readonly Demand[];
  readonly chosen: number | undefined;
  readonly prereleasesAdmitted: boolean;
}

export interface Cycle {
  readonly kind: "cycle";
  readonly entry: Demand;
  readonly specs: readonly string[];
}
