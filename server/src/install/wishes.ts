// All that a Podfile asks for, target by target, with the line that asks.

import { concatenated } from "../base/groups.js";
import { cached, type Project } from "../base/project.js";
import type { Location } from "../base/span.js";
import { otherLockedPods, podsAddedBy, type ScriptPod } from "../frameworks/index.js";
import { lockfileOf } from "../manifests/neighbours.js";
import { ownDependenciesAt } from "../manifests/podfile/dependencies.js";
import { type Pod, type Podfile, podfileAt, type Target } from "../manifests/podfile/index.js";
import {
  deploymentTargetOf,
  isAbstract,
  isExclusive,
  platformOf,
  podProviders,
  type TargetPlatform,
  UNKNOWN,
} from "../manifests/podfile/inheritance.js";
import { podspecAt } from "../manifests/podspec/index.js";
import { rootName } from "../manifests/spec/spec.js";
import type { Platform } from "../schema/platforms.js";
import { parseVersion } from "../versions/version.js";
import { inferredPlatform, userTargetOf } from "./xcode-targets.js";

export interface Wishes {
  readonly podfile: Podfile;
  /** The concrete targets, and the abstract ones that have pods. */
  readonly targets: readonly TargetWishes[];
  /** Why nothing can be foretold: what is unknown could remove a conflict as well as cause one. */
  readonly obstacle?: string;
  /** Why there may be more to it. A conflict among what is known is still real. */
  readonly shortfall?: string;
}

export interface TargetWishes {
  readonly target: Target;
  readonly platform?: Platform;
  readonly deploymentTarget?: string;
  /** Absent if the platform is inferred or unknown. */
  readonly platformLine?: TargetPlatform;
  /** Its own and those that it inherits. */
  readonly wishes: readonly Wish[];
}

export interface Wish {
  readonly name: string;
  readonly requirements: readonly string[] | undefined;
  /** The pod's name, the `podspec` directive, or the framework's helper. */
  readonly at: Location;
  readonly pod?: Pod;
  readonly script?: ScriptPod;
}

export const wishesAt = cached((project, path): Wishes | undefined => {
  const podfile = podfileAt(project, path);
  if (!podfile) return undefined;
  const obstacles = podfile.unlisted.flatMap(({ helperCall, names, reason }) =>
    helperCall?.reach === "taken" || names ? [] : reason,
  );
  const shortfalls = podfile.unlisted.flatMap(({ names, reason }) => (names ? reason : []));

  const own = new Map<Target, Wish[]>();
  for (const { target, dependencies, isComplete } of ownDependenciesAt(project, path)) {
    if (!isComplete) obstacles.push("the dependencies of a podspec are not all known");
    if (isExclusive(target) === UNKNOWN)
      obstacles.push(`podls cannot tell which pods ${target.name} inherits`);
    for (const { name, pod, requirements } of dependencies) {
      if (pod?.origin.kind === "unknown") obstacles.push(`podls cannot tell where ${name} comes from`);
      if (!requirements) shortfalls.push(`the requirement on ${name} is unknown`);
    }
    own.set(target, [...dependencies]);
  }
  shortfalls.push(...addScriptPods(project, podfile, own));

  const targets = [...own.keys()].flatMap((target): TargetWishes[] => {
    if (isAbstract(target) && own.get(target)?.length === 0) return [];
    const found = platformFor(project, podfile, target);
    const wishes = concatenated(podProviders(target).map((provider) => own.get(provider) ?? []));
    if (!found.deploymentTarget && !isAbstract(target) && wishes.length > 0)
      shortfalls.push(`the deployment target of ${target.name} is unknown`);
    return [{ target, ...found, wishes }];
  });
  return { podfile, targets, obstacle: obstacles[0], shortfall: shortfalls[0] };
});

/** Returns why the pods may not be all. */
function addScriptPods(project: Project, podfile: Podfile, own: Map<Target, Wish[]>): string[] {
  const { directory, unlisted } = podfile;
  const calls = unlisted.flatMap(({ helperCall, target }) =>
    helperCall && own.has(target) ? { helperCall, target } : [],
  );
  if (calls.length === 0) return [];
  const lockfile = lockfileOf(project, podfile);
  const declared = new Set([...own.values()].flat().map(({ name }) => rootName(name)));
  const known = new Set(declared);
  const add = ({ helperCall, target }: (typeof calls)[number], pods: readonly ScriptPod[]): void => {
    const { platform } = platformFor(project, podfile, target);
    for (const script of pods) {
      // Scripts leave alone what the Podfile declares, and what does not fit the platform.
      const isUnfit =
        platform &&
        script.podspec &&
        podspecAt(project, script.podspec)?.spec?.supports(platform.name) === false;
      known.add(rootName(script.name));
      if (declared.has(rootName(script.name)) || isUnfit) continue;
      own
        .get(target)
        ?.push({ name: script.name, requirements: script.requirements ?? [], at: helperCall.at, script });
    }
  };

  const shortfalls = calls.flatMap((call) => {
    const { pods, shortfall } = podsAddedBy(project, directory, call.helperCall, lockfile);
    add(call, pods);
    return shortfall ?? [];
  });
  const linker = calls.find(({ helperCall }) => helperCall.name === "use_native_modules!");
  const others = linker && lockfile ? otherLockedPods(project, directory, lockfile, known) : [];
  if (linker) add(linker, others);
  return shortfalls;
}

function platformFor(
  project: Project,
  podfile: Podfile,
  target: Target,
): Omit<TargetWishes, "target" | "wishes"> {
  const line = platformOf(target);
  if (line === UNKNOWN) return {};
  const user = line ? undefined : userTargetOf(project, podfile, target);
  const found = line
    ? { platform: line.platform, deploymentTarget: deploymentTargetOf(line), platformLine: line }
    : user && inferredPlatform(user);
  return found?.deploymentTarget && parseVersion(found.deploymentTarget)
    ? found
    : { ...found, deploymentTarget: undefined };
}
