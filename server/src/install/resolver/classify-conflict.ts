import type { Spec } from "../../manifests/specification/spec.js";
import { allowedBy, chainOf, type Demand, higherTargetNeeded, isHigher, isInternal } from "./demand.js";
import type { Clash } from "./nogood.js";
import type { PodVersions } from "./pod-versions.js";
import type { PodLoader } from "./pod-loader.js";
import type { Chain, Conflict } from "./resolution.js";
import { newest, newestFirst, type VersionSet } from "./version-set.js";

/** Returns why none of the versions `within` meets the demands on a pod, or undefined if one does or might. */
export async function diagnose(
  clash: Clash,
  within: VersionSet,
  pods: PodLoader,
): Promise<Conflict | undefined> {
  const { pod } = clash;
  const demands = clash.demands.filter((demand) => !isInternal(demand));
  const conflict = versionConflict(pod, demands) ?? lockConflict(pod, demands);
  if (conflict) return conflict;

  const allowed = allowedBy(pod, demands) & pod.pinned & within;
  if (allowed === 0n) return undefined;
  const eligible = clash.prereleasesAdmitted ? allowed : allowed & pod.releases;
  if (eligible !== 0n) return specConflict(pod, demands, eligible, pods);

  const chains = chainsOf(demands.slice(0, 1), narrowing(pod, demands, pod.releases & pod.pinned));
  return { kind: "prerelease-only", pod: pod.name, chains, version: pod.version(newest(allowed)) };
}

function versionConflict(pod: PodVersions, demands: readonly Demand[]): Conflict | undefined {
  if (pod.all === 0n) return { kind: "no-such-pod", pod: pod.name, chains: chainsOf(demands) };
  if (allowedBy(pod, demands) !== 0n) return undefined;

  const available = pod.source.versions.map(({ text }) => text).reverse();
  const hopeless = demands.find(({ constraint }) => constraint.allowed === 0n);
  if (hopeless) {
    const external = pod.source.external ?? false;
    return { kind: "no-such-version", pod: pod.name, chains: chainsOf([hopeless]), available, external };
  }
  return {
    kind: "version-conflict",
    pod: pod.name,
    chains: chainsOf(narrowing(pod, demands, pod.all)),
    available,
  };
}

function lockConflict(pod: PodVersions, demands: readonly Demand[]): Conflict | undefined {
  const locked = pod.lockedVersion;
  const allowed = allowedBy(pod, demands);
  if (locked === undefined || allowed & pod.pinned) return undefined;

  const chains = chainsOf(pod.pinned === 0n ? demands.slice(0, 1) : narrowing(pod, demands, pod.pinned));
  if (pod.pinned === 0n && !pod.source.external) {
    return { kind: "locked-version-missing", pod: pod.name, chains, locked };
  }
  const wanted = pod.version(newest(allowed & pod.releases || allowed));
  return { kind: "lockfile-pin", pod: pod.name, chains, locked, wanted };
}

/** Of the versions that have the subspecs, the one that needs the lowest deployment target is nearest to working. */
async function specConflict(
  pod: PodVersions,
  demands: readonly Demand[],
  eligible: VersionSet,
  pods: PodLoader,
): Promise<Conflict | undefined> {
  let missing: { demand: Demand; subspec: string; version: string; root: Spec } | undefined;
  let nearest: { demand: Demand; spec: string; version: string; needed: string } | undefined;
  for (const index of newestFirst(eligible)) {
    const root = await pod.spec(index);
    if ("unknown" in root) return undefined;
    const version = pod.version(index);
    const brought = demands.flatMap((demand) =>
      namesBroughtBy(demand.name, root).map((name) => ({ demand, name })),
    );

    const absent = brought.find(({ name }) => !root.find(name));
    if (absent) {
      missing ??= { demand: absent.demand, subspec: absent.name, version, root };
      continue;
    }
    let highest: typeof nearest;
    for (const { demand, name } of brought.filter(({ name }) => !pods.isLocked(name))) {
      const needed = higherTargetNeeded(root.find(name) ?? root, demand.target);
      if (needed && (!highest || isHigher(needed, highest.needed)))
        highest = { demand, spec: name, version, needed };
    }
    if (!highest) return undefined;
    if (!nearest || isHigher(nearest.needed, highest.needed)) nearest = highest;
  }

  const chainsWith = (demand: Demand): Chain[] => chainsOf([demand], narrowing(pod, demands, pod.pinned));
  if (nearest) {
    const { demand, ...details } = nearest;
    return { kind: "deployment-target", pod: pod.name, chains: chainsWith(demand), ...details };
  }
  if (!missing) return undefined;
  const { demand, subspec, version, root } = missing;
  const available = root.descendants.map(({ name }) => name);
  return { kind: "no-such-subspec", pod: pod.name, chains: chainsWith(demand), subspec, version, available };
}

/** Returns a spec, and those of the same pod that come with it. */
function namesBroughtBy(first: string, root: Spec): string[] {
  const names = new Set([first]);
  for (const name of names) {
    for (const dependency of root.find(name)?.dependencies() ?? []) {
      if (`${dependency.name}/`.startsWith(`${root.name}/`)) names.add(dependency.name);
    }
  }
  return [...names];
}

/**
 * Returns the fewest demands that narrow `among` as far as all of them do. Earlier ones are nearer to the Podfile,
 * and are kept.
 */
function narrowing(pod: PodVersions, demands: readonly Demand[], among: VersionSet): Demand[] {
  const allowed = allowedBy(pod, demands) & among;
  let kept = [...demands];
  for (const demand of demands.toReversed()) {
    const rest = kept.filter((other) => other !== demand);
    if ((allowedBy(pod, rest) & among) === allowed) kept = rest;
  }
  return kept;
}

function chainsOf(...groups: (readonly Demand[])[]): Chain[] {
  return [...new Set(groups.flat())].map(chainOf);
}
