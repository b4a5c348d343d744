// The pods that reach each target, directly or not.

import { cached, type Project } from "../../base/project.js";
import type { Policy } from "../../base/settings.js";
import { matchesWildcard } from "../../base/wildcard.js";
import { predictionAt } from "../../install/prediction.js";
import { catalogFor } from "../../install/sources.js";
import { type Wish, wishesAt } from "../../install/wishes.js";
import { lockedVersion, podsNamed } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbours.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import { isAbstract } from "../../manifests/podfile/inheritance.js";
import { rootName, type Spec } from "../../manifests/spec/spec.js";
import type { Subject } from "../rule.js";

export interface Reached {
  readonly name: string;
  readonly target: Target;
  readonly wish: Wish;
  /** The root names from the Podfile's line to the pod. */
  readonly chain: readonly string[];
}

export interface Governed {
  readonly podfile: Podfile;
  readonly policy: Policy;
  /** Once for each target and line that leads to it. */
  readonly pods: readonly Reached[];
  specOf(project: Project, name: string): Spec | undefined;
}

/** The resolution tells what pods pull in; where there is none, the lockfile does. */
export const governedPodfiles: Subject<Governed> = {
  kinds: ["podfile"],
  read: cached((project, path): Governed | undefined => {
    const { policy } = project.settings(path);
    const wishes = Object.keys(policy).length > 0 ? wishesAt(project, path) : undefined;
    if (!wishes) return undefined;
    const { podfile } = wishes;
    const resolution = predictionAt(project, path)?.resolution;
    const specs = new Map(
      resolution?.status === "resolved" ? resolution.specs.map(({ name, spec }) => [name, spec]) : [],
    );
    const lockfile = lockfileOf(project, podfile);

    const pods = wishes.targets.flatMap(({ target, platform, wishes: lines }) =>
      (isAbstract(target) ? [] : lines).flatMap((wish) => {
        const chains = new Map([[wish.name, [rootName(wish.name)]]]);
        for (const [name, chain] of chains) {
          const needs =
            specs.get(name)?.dependencies(platform?.name) ??
            lockfile?.pods
              .get(name)
              ?.dependencies.filter((each) => podsNamed(lockfile, each.name).length > 0);
          for (const needed of needs ?? [])
            if (!chains.has(needed.name))
              chains.set(needed.name, [...new Set([...chain, rootName(needed.name)])]);
        }
        return [...chains].map(([name, chain]) => ({ name, target, wish, chain }));
      }),
    );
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

/** The entry whose key, which may have `*`, names the pod or the pod that it is a subspec of. */
export function entryFor<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return Object.entries(table ?? {}).find(
    ([pattern]) => matchesWildcard(pattern, name) || matchesWildcard(pattern, rootName(name)),
  )?.[1];
}

/** "A" or "A, which comes in through B → A,". */
export function subjectOf({ chain }: Reached): string {
  return chain.length > 1
    ? `${chain.at(-1)}, which comes in through ${chain.slice(0, -1).join(" → ")},`
    : chain.join("");
}
