import { admitsPrereleases, allowedBy, type Demand } from "./demand.js";
import type { PodVersions } from "./pod-versions.js";
import type { State } from "./state.js";

interface Candidate {
  /** Of all demands on the pod, this one ranks it highest. */
  readonly demand: Demand;
  readonly waits: boolean;
  readonly isConflicted: boolean;
}

/**
 * Returns the pod to choose a version for next, in CocoaPods' order. Where two pods cannot both be newest, the later
 * one gives way.
 */
export function nextPod(state: State, conflicted: ReadonlySet<PodVersions>): PodVersions | undefined {
  let best: Candidate | undefined;
  for (const pod of state.demandsByPod.keys()) {
    if (state.choices.has(pod) || pod.source.unreadable !== undefined) continue;

    const demands = state.demandsOn(pod);
    const possible = allowedBy(pod, demands) & pod.pinned;
    // It is bound to fail, and sooner is cheaper.
    if (possible === 0n) return pod;

    const isAdmitted = demands.some(admitsPrereleases);
    // A lockfile shows that something named this prerelease. Wait for it, lest the order alone make an error.
    const waits = pod.lockedVersion !== undefined && !isAdmitted && (possible & pod.releases) === 0n;
    const candidate = { demand: demands.reduce(mostPressing), waits, isConflicted: conflicted.has(pod) };
    if (!best || compare(candidate, best) < 0) best = candidate;
  }
  return best?.demand.pod;
}

function mostPressing(a: Demand, b: Demand): Demand {
  return (byPrerelease(a, b) || byNarrowness(a, b)) <= 0 ? a : b;
}

function compare(a: Candidate, b: Candidate): number {
  return (
    Number(a.waits) - Number(b.waits) ||
    trueFirst(a.demand.pod.source.external, b.demand.pod.source.external) ||
    byPrerelease(a.demand, b.demand) ||
    trueFirst(a.isConflicted, b.isConflicted) ||
    byNarrowness(a.demand, b.demand)
  );
}

function byPrerelease(a: Demand, b: Demand): number {
  return trueFirst(a.constraint.namesPrerelease, b.constraint.namesPrerelease);
}

function byNarrowness(a: Demand, b: Demand): number {
  return a.constraint.candidates - b.constraint.candidates || a.position - b.position;
}

function trueFirst(a: unknown, b: unknown): number {
  return Number(!a) - Number(!b);
}
