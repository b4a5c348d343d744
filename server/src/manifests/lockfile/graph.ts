import { groupedBy } from "../../base/groups.js";
import { memoizeWeak } from "../../base/memo.js";
import { rootName } from "../pod-name.js";
import type { LockedPod, Lockfile } from "./model.js";

/** Returns the entries that a name stands for: itself and the subspecs below it. */
export function podsNamed(lockfile: Lockfile, name: string): LockedPod[] {
  return (
    podsByRoot(lockfile)
      .get(rootName(name))
      ?.filter((pod) => covers(name, pod)) ?? []
  );
}

/** All subspecs of a pod share one version, so any of its names will do. */
export function lockedVersion(lockfile: Lockfile, name: string): string | undefined {
  return podsByRoot(lockfile).get(rootName(name))?.[0]?.version || undefined;
}

/** Returns the pods that the Podfile itself asked for. */
export function directPods(lockfile: Lockfile): LockedPod[] {
  return entriesFor(lockfile, lockfile.dependencies);
}

/** Leaves out dependencies that have no entry, such as those of another platform. */
export function dependenciesOf(lockfile: Lockfile, pod: LockedPod): LockedPod[] {
  return entriesFor(lockfile, pod.dependencies);
}

export function dependentsOf(lockfile: Lockfile, pod: LockedPod): readonly LockedPod[] {
  return (
    linksByNeeded(lockfile)
      .get(pod.name)
      ?.map((link) => link.pod) ?? []
  );
}

/**
 * Explains why a pod is there: from each direct dependency that needs it, it returns one shortest chain that ends at
 * the pod or at a subspec of it. Shorter chains come first. Listing every chain would take exponential time.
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

const podsByRoot = memoizeWeak(({ pods }: Lockfile) => groupedBy([...pods.values()], (pod) => pod.rootName));

const linksByNeeded = memoizeWeak((lockfile: Lockfile) => {
  const links = [...lockfile.pods.values()].flatMap((pod) =>
    dependenciesOf(lockfile, pod).map((needed) => ({ pod, needed })),
  );
  return groupedBy(links, ({ needed }) => needed.name);
});
