// The input of the policy rules lists the direct and transitive pods of each target.

import { cached, type Project } from "../../base/query/project.js";
import type { Policy } from "../../base/settings/settings.js";
import { matchesWildcard } from "../../base/text/wildcard.js";
import { predictionAt } from "../../install/prediction.js";
import { catalogFor } from "../../published/sources.js";
import { type RequestedPod, installRequestAt } from "../../install/requested-pods.js";
import { lockedVersion, podsNamed } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import { isAbstract } from "../../manifests/podfile/inheritance.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Spec } from "../../manifests/specification/spec.js";
import type { RuleInput } from "../rule.js";

export interface Reached {
  readonly name: string;
  readonly target: Target;
  readonly requested: RequestedPod;
  /** This is the pod that depends on it. It is absent for the line's own pod and its subspecs. */
  readonly through?: Reached;
}

export interface PolicyInput {
  readonly podfile: Podfile;
  readonly policy: Policy;
  /** A pod is listed once for each target and line that leads to it. */
  readonly pods: readonly Reached[];
  specOf(project: Project, name: string): Spec | undefined;
}

/** This limit is hundreds of times what a large app has. Lines past it are not checked. */
const MAX_REACHED = 200_000;

/** The resolution tells what pods pull in; where there is none, the lockfile does. */
export const policyInput: RuleInput<PolicyInput> = {
  kinds: ["podfile"],
  read: cached((project, path): PolicyInput | undefined => {
    const { policy } = project.settings(path);
    const request = Object.keys(policy).length > 0 ? installRequestAt(project, path) : undefined;
    if (!request) return undefined;
    const { podfile } = request;
    const resolution = predictionAt(project, path)?.resolution;
    const specs = new Map(
      resolution?.status === "resolved" ? resolution.specs.map(({ name, spec }) => [name, spec]) : [],
    );
    const lockfile = lockfileOf(project, podfile);

    const pods: Reached[] = [];
    for (const { target, platform, pods: lines } of request.targets) {
      const needsOf = (name: string) =>
        specs.get(name)?.dependencies(platform?.name) ??
        lockfile?.pods.get(name)?.dependencies.filter((each) => podsNamed(lockfile, each.name).length > 0) ??
        [];
      for (const requested of isAbstract(target) ? [] : lines) {
        if (pods.length >= MAX_REACHED) break;
        for (const pod of reachedFrom({ name: requested.name, target, requested }, needsOf)) pods.push(pod);
      }
    }
    const specOf = (asker: Project, name: string): Spec | undefined => {
      const version = lockfile && lockedVersion(lockfile, name);
      const published =
        specs.has(name) || !version || lockfile.externalSources.has(rootName(name))
          ? undefined
          : catalogFor(asker, podfile).spec(name, version);
      return (
        specs.get(name) ??
        (published?.kind === "found" ? published.spec : catalogFor(asker, podfile).localSpec(name)?.spec)
      );
    };
    return { podfile, policy, pods, specOf };
  }),
};

/** Returns the entry whose key, which may contain `*`, matches the pod or its root pod. */
export function entryFor<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return Object.entries(table ?? {}).find(
    ([pattern]) => matchesWildcard(pattern, name) || matchesWildcard(pattern, rootName(name)),
  )?.[1];
}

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
