import { rootName } from "../spec/spec.js";
import type { LockedPod, Lockfile } from "./model.js";

/** The entries that a name stands for: itself and the subspecs below it. */
export function podsNamed(lockfile: Lockfile, name: string): LockedPod[] {
  return (
    indexOf(lockfile)
      .byRoot.get(rootName(name))
      ?.filter((pod) => covers(name, pod)) ?? []
  );
}

/** All subspecs of a pod share one version, so any of its names will do. */
export function lockedVersion(lockfile: Lockfile, name: string): string | undefined {
  return indexOf(lockfile).byRoot.get(rootName(name))?.[0]?.version || undefined;
}

/** What the Podfile asked for itself. */
export function directPods(lockfile: Lockfile): LockedPod[] {
  return entriesFor(lockfile, lockfile.dependencies);
}

/** Leaves out dependencies that have no entry, such as those of another platform. */
export function dependenciesOf(lockfile: Lockfile, pod: LockedPod): LockedPod[] {
  return entriesFor(lockfile, pod.dependencies);
}

export function dependentsOf(lockfile: Lockfile, pod: LockedPod): readonly LockedPod[] {
  return indexOf(lockfile).dependents.get(pod.name) ?? [];
}

/** `pods` and all that they need, however indirectly. */
export function reachableFrom(lockfile: Lockfile, pods: Iterable<LockedPod>): Set<LockedPod> {
  const reached = new Set(pods);
  for (const pod of reached) for (const needed of dependenciesOf(lockfile, pod)) reached.add(needed);
  return reached;
}

/**
 * Why a pod is there: from each direct dependency that needs it, one shortest chain that ends at it
 * or at a subspec of it. Shorter chains come first. (Listing every chain would take exponential time.)
 */
export function chainsTo(lockfile: Lockfile, name: string): LockedPod[][] {
  const nextStep = new Map<LockedPod, LockedPod | undefined>();
  for (const pod of podsNamed(lockfile, name)) nextStep.set(pod, undefined);
  for (const pod of nextStep.keys()) {
    for (const dependent of dependentsOf(lockfile, pod)) {
      if (!nextStep.has(dependent)) nextStep.set(dependent, pod);
    }
  }
  const direct = new Set(directPods(lockfile));
  return [...nextStep.keys()]
    .filter((pod) => direct.has(pod))
    .map((first) => {
      const chain: LockedPod[] = [];
      for (let pod: LockedPod | undefined = first; pod; pod = nextStep.get(pod)) chain.push(pod);
      return chain;
    });
}

function covers(name: string, pod: LockedPod): boolean {
  return pod.name === name || pod.name.startsWith(`${name}/`);
}

function entriesFor(lockfile: Lockfile, mentions: readonly { name: string }[]): LockedPod[] {
  return [...new Set(mentions.flatMap(({ name }) => lockfile.pods.get(name) ?? []))];
}

interface Index {
  readonly byRoot: Map<string, LockedPod[]>;
  readonly dependents: Map<string, LockedPod[]>;
}

const indexes = new WeakMap<Lockfile, Index>();

function indexOf(lockfile: Lockfile): Index {
  let index = indexes.get(lockfile);
  if (index) return index;
  index = { byRoot: new Map(), dependents: new Map() };
  for (const pod of lockfile.pods.values()) {
    append(index.byRoot, pod.rootName, pod);
    for (const needed of dependenciesOf(lockfile, pod)) append(index.dependents, needed.name, pod);
  }
  indexes.set(lockfile, index);
  return index;
}

function append(groups: Map<string, LockedPod[]>, key: string, pod: LockedPod): void {
  const group = groups.get(key);
  if (group) group.push(pod);
  else groups.set(key, [pod]);
}
