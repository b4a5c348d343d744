// A library that arrives both as a pod and as a package is linked twice, so pods that share one move together.

import { dependenciesOf, type Lockfile } from "../../manifests/lockfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import { roleOf } from "./framework.js";
import type { PlannedPod, Step } from "./plan.js";

/** Gives the libraries that two pods both bring into one process. */
export type Sharing = (a: PlannedPod, b: PlannedPod) => string[];

export function sharingIn(lockfile: Lockfile, pods: readonly PlannedPod[]): Sharing {
  const roles = new Map(pods.map(({ name, role }) => [rootName(name), role]));
  // The framework reaches its libraries the same way before and after the move.
  const isFrameworks = (root: string) => (roles.get(root) ?? roleOf(lockfile, root, false)) === "framework";
  const libraries = new Map(
    pods.map(({ name, specs }) => {
      const reached = new Set(specs.flatMap((spec) => lockfile.pods.get(spec) ?? []));
      for (const pod of reached)
        for (const needed of dependenciesOf(lockfile, pod))
          if (!isFrameworks(needed.rootName)) reached.add(needed);
      return [name, new Set([rootName(name), ...[...reached].map((pod) => pod.rootName)])];
    }),
  );
  return (a, b) => {
    const areApart =
      a.processes.length > 0 &&
      b.processes.length > 0 &&
      !a.processes.some((each) => b.processes.includes(each));
    return areApart
      ? []
      : [...(libraries.get(a.name) ?? [])].filter((root) => libraries.get(b.name)?.has(root));
  };
}

/** Blocks each pod that shares a library with one that stays, and so on from there. */
export function withBlocked(pods: readonly PlannedPod[], sharing: Sharing): PlannedPod[] {
  const result = new Map(pods.map((pod) => [pod.name, pod]));
  let staying = pods.filter((pod) => !isMoving(pod) && !comesWithAnother(pod, pods));
  while (staying.length > 0) {
    const blockers = staying;
    staying = [...result.values()].filter(isMoving).flatMap((pod): PlannedPod | [] => {
      const ties = blockers
        .map((other) => ({ other, shared: sharing(pod, other) }))
        .filter(({ shared }) => shared.length > 0);
      if (ties.length === 0) return [];
      const shared = [...new Set(ties.flatMap((tie) => tie.shared))];
      return { ...pod, status: "blocked", blockedBy: ties.map(({ other }) => other.name), shared };
    });
    for (const pod of staying) result.set(pod.name, pod);
  }
  return [...result.values()];
}

/** Those that need no upgrade come first, and among them the smallest. The framework's own step is the last. */
export function stepsOf(pods: readonly PlannedPod[], sharing: Sharing): Step[] {
  const left = new Set(pods.filter((pod) => isMoving(pod) || comesWithAnother(pod, pods)));
  const steps: Step[] = [];
  for (const first of left) {
    const group = new Set([first]);
    const shared = new Set<string>();
    for (const pod of group) {
      left.delete(pod);
      for (const other of left) {
        const libraries = sharing(pod, other);
        for (const library of libraries) shared.add(library);
        const isOneCommand = pod.role === "library" && other.role === "library";
        if (libraries.length > 0 || isOneCommand || (pod.url && pod.url === other.url)) group.add(other);
      }
    }
    steps.push({ pods: pods.filter((pod) => group.has(pod)), shared: [...shared] });
  }
  const rank = (step: Step) =>
    2 * Number(step.pods.some(({ role }) => role === "library")) +
    Number(step.pods.some(({ upgradeTo }) => upgradeTo));
  return steps.sort((a, b) => rank(a) - rank(b) || a.pods.length - b.pods.length);
}

/** It has no product of its own, and its line goes when the rest of its package moves. */
export function comesWithAnother(pod: PlannedPod, pods: readonly PlannedPod[]): boolean {
  return (
    pod.status === "no-package" &&
    pod.url !== undefined &&
    pods.some((other) => other.url === pod.url && isMoving(other))
  );
}

function isMoving({ status }: PlannedPod): boolean {
  return status === "ready" || status === "upgrade-first";
}
