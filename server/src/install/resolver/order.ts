import { admitsPrereleases, allowedBy, type Demand } from "./demand.js";
import type { PodVersions } from "./pod-versions.js";
import type { State } from "./state.js";

/**
 * Returns the pod to choose a version for next, in CocoaPods' order. Where two pods cannot both be newest, the later
 * one gives way.
 */
export function nextPod(state: State, conflicted: ReadonlySet<PodVersions>): PodVersions | undefined {
  let best: { pod: PodVersions; rank: number[] } | undefined;
  for (const [pod, demands] of state.demandsByPod) {
    if (state.choices.has(pod) || pod.source.unreadable !== undefined) continue;

    const possible = allowedBy(pod, demands) & pod.pinned;
    // It is bound to fail, and sooner is cheaper.
    if (possible === 0n) return pod;

    const isAdmitted = demands.some(admitsPrereleases);
    // A lockfile shows that something named this prerelease. Wait for it, lest the order alone make an error.
    const waits = pod.lockedVersion !== undefined && !isAdmitted && (possible & pod.releases) === 0n;
    for (const demand of demands) {
      const rank = [Number(waits), ...rankOf(demand, conflicted)];
      if (!best || comesFirst(rank, best.rank)) best = { pod, rank };
    }
  }
  return best?.pod;
}

function rankOf({ pod, constraint, position }: Demand, conflicted: ReadonlySet<PodVersions>): number[] {
  return [
    pod.source.external ? 0 : 1,
    constraint.namesPrerelease ? 0 : 1,
    conflicted.has(pod) ? 0 : 1,
    constraint.candidates,
    position,
  ];
}

function comesFirst(a: readonly number[], b: readonly number[]): boolean {
  const index = a.findIndex((value, at) => value !== b[at]);
  return (a[index] ?? 0) < (b[index] ?? 0);
}
