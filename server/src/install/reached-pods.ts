// The direct and transitive pods of each target.

import { cached } from "../base/query/project.js";
import { podsNamed } from "../manifests/lockfile/index.js";
import { lockfileOf } from "../manifests/neighbors.js";
import type { Target } from "../manifests/podfile/index.js";
import { isAbstract } from "../manifests/podfile/inheritance.js";
import { rootName } from "../manifests/pod-name.js";
import type { Spec } from "../manifests/specification/spec.js";
import { predictionAt } from "./prediction.js";
import { installRequestAt, type RequestedPod } from "./requested-pods.js";

export interface Reached {
  readonly name: string;
  readonly target: Target;
  readonly requested: RequestedPod;
  /** This is the pod that depends on it. It is absent for the line's own pod and its subspecs. */
  readonly through?: Reached;
}

export interface ReachedPods {
  /** A pod is listed once for each target and line that leads to it. */
  readonly pods: readonly Reached[];
  /** These are the resolved specs by name. There are none without a resolution. */
  readonly specs: ReadonlyMap<string, Spec>;
}

/** This limit is hundreds of times what a large app has. Lines past it are not followed. */
const MAX_REACHED = 200_000;

/** The resolution tells what pods pull in; where there is none, the lockfile does. */
export const reachedPodsAt = cached((project, path): ReachedPods => {
  const request = installRequestAt(project, path);
  const resolution = predictionAt(project, path)?.resolution;
  const specs = new Map(
    resolution?.status === "resolved" ? resolution.specs.map(({ name, spec }) => [name, spec]) : [],
  );
  const lockfile = request && lockfileOf(project, request.podfile);

  const pods: Reached[] = [];
  for (const { target, platform, pods: lines } of request?.targets ?? []) {
    const needsOf = (name: string) =>
      specs.get(name)?.dependencies(platform?.name) ??
      lockfile?.pods.get(name)?.dependencies.filter((each) => podsNamed(lockfile, each.name).length > 0) ??
      [];
    for (const requested of isAbstract(target) ? [] : lines) {
      if (pods.length >= MAX_REACHED) break;
      for (const pod of reachedFrom({ name: requested.name, target, requested }, needsOf)) pods.push(pod);
    }
  }
  return { pods, specs };
});

/** Returns the start of a message: "A", or "A, which comes in through B → C,". */
export function subjectOf({ name, through }: Reached): string {
  const way: string[] = [];
  for (let step = through; step; step = step.through) way.push(rootName(step.name));
  return through ? `${rootName(name)}, which comes in through ${way.reverse().join(" → ")},` : rootName(name);
}

/** Returns the line's own pod and all of its dependencies, each by a shortest chain. */
function reachedFrom(
  first: Reached,
  needsOf: (name: string) => readonly { name: string }[],
): Iterable<Reached> {
  const reached = new Map([[first.name, first]]);
  for (const pod of reached.values()) {
    for (const { name } of needsOf(pod.name)) {
      const sibling = [first, pod].find((each) => rootName(each.name) === rootName(name));
      if (!reached.has(name)) reached.set(name, { ...first, name, through: sibling ? sibling.through : pod });
    }
  }
  return reached.values();
}
