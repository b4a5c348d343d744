// All that a Podfile asks for, target by target, with the line that asks.

import { concatenated } from "../base/groups.js";
import { cached, type Project } from "../base/query/project.js";
import type { Location } from "../base/text/span.js";
import { otherLockedPods, podsAddedBy, type ScriptPod } from "../frameworks/index.js";
import { lockfileOf } from "../manifests/neighbors.js";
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
import { rootName } from "../manifests/pod-name.js";
import type { Platform } from "../schema/platforms.js";
import { parseVersion } from "../versions/version.js";
import { inferredPlatform, userTargetOf } from "./xcode-targets.js";

export interface InstallRequest {
  readonly podfile: Podfile;
  /** The concrete targets, and the abstract ones that have pods. */
  readonly targets: readonly TargetRequest[];
  /** Why nothing can be foretold: what is unknown could remove a conflict as well as cause one. */
  readonly unknownReason?: string;
  /** Why there may be more to it. A conflict among what is known is still real. */
  readonly incompleteReason?: string;
}

export interface TargetRequest {
  readonly target: Target;
  readonly platform?: Platform;
  readonly deploymentTarget?: string;
  /** Absent if the platform is inferred or unknown. */
  readonly platformLine?: TargetPlatform;
  /** Its own and those that it inherits. */
  readonly pods: readonly RequestedPod[];
}

export interface RequestedPod {
  readonly name: string;
  readonly requirements: readonly string[] | undefined;
  /** The pod's name, the `podspec` directive, or the framework's helper. */
  readonly at: Location;
  readonly pod?: Pod;
  readonly script?: ScriptPod;
}

export const installRequestAt = cached((project, path): InstallRequest | undefined => {
  const podfile = podfileAt(project, path);
  if (!podfile) return undefined;
  const unknownReasons = podfile.unlisted.flatMap(({ helperCall, names, reason }) =>
    helperCall?.reach === "taken" || names ? [] : reason,
  );
  const incompleteReasons = podfile.unlisted.flatMap(({ names, reason }) => (names ? reason : []));

  const own = new Map<Target, RequestedPod[]>();
  for (const { target, dependencies, isComplete } of ownDependenciesAt(project, path)) {
    if (!isComplete) unknownReasons.push("the dependencies of a podspec are not all known");
    if (isExclusive(target) === UNKNOWN)
      unknownReasons.push(`podls cannot tell which pods ${target.name} inherits`);
    for (const { name, pod, requirements } of dependencies) {
      if (pod?.origin.kind === "unknown") unknownReasons.push(`podls cannot tell where ${name} comes from`);
      if (!requirements) incompleteReasons.push(`the requirement on ${name} is unknown`);
    }
    own.set(target, [...dependencies]);
  }
  incompleteReasons.push(...addScriptPods(project, podfile, own));

  const targets = [...own.keys()].flatMap((target): TargetRequest[] => {
    if (isAbstract(target) && own.get(target)?.length === 0) return [];
    const found = platformFor(project, podfile, target);
    const pods = concatenated(podProviders(target).map((provider) => own.get(provider) ?? []));
    if (!found.deploymentTarget && !isAbstract(target) && pods.length > 0)
      incompleteReasons.push(`the deployment target of ${target.name} is unknown`);
    return [{ target, ...found, pods }];
  });
  return { podfile, targets, unknownReason: unknownReasons[0], incompleteReason: incompleteReasons[0] };
});

/** Returns why the pods may not be all. */
function addScriptPods(project: Project, podfile: Podfile, own: Map<Target, RequestedPod[]>): string[] {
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

  const incompleteReasons = calls.flatMap((call) => {
    const { pods, incompleteReason } = podsAddedBy(project, directory, call.helperCall, lockfile);
    add(call, pods);
    return incompleteReason ?? [];
  });
  const linker = calls.find(({ helperCall }) => helperCall.name === "use_native_modules!");
  const others = linker && lockfile ? otherLockedPods(project, directory, lockfile, known) : [];
  if (linker) add(linker, others);
  return incompleteReasons;
}

function platformFor(
  project: Project,
  podfile: Podfile,
  target: Target,
): Omit<TargetRequest, "target" | "pods"> {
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
