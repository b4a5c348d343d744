// Collects all that a Podfile asks for, target by target, with the line that asks.

import { basename, join } from "pathe";
import { cached, type Project } from "../base/query/project.js";
import type { Location } from "../base/text/span.js";
import { IS_PRIVATE } from "../base/trust/confined.js";
import { followedInstall } from "../frameworks/follow.js";
import type { FollowedInstall } from "../frameworks/followed-install.js";
import { needsFollowing } from "../frameworks/needs-following.js";
import type { Package } from "../frameworks/packages.js";
import { type Dependency, ownDependenciesAt, ownDependenciesOf } from "../manifests/podfile/dependencies.js";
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
import { rootName } from "../manifests/pod-name.js";
import { reasonFor } from "../ruby/evaluator/context.js";
import type { Platform } from "../schema/platforms.js";
import { parseVersion } from "../versions/version.js";
import { inferredPlatform, userTargetOf } from "./xcode-targets.js";

export interface InstallRequest {
  /** That of the followed install, where there is one. */
  readonly podfile: Podfile;
  /** Present where scripts or podspecs had to run in the Podfile's process. */
  readonly followed?: FollowedInstall;
  /** The install is still being followed. Until then, the request has only the Podfile's own lines. */
  readonly isPending?: boolean;
  /** These are the concrete targets, and the abstract ones that have pods. */
  readonly targets: readonly TargetRequest[];
  /** Why nothing can be predicted: what is unknown could remove a conflict as well as cause one. */
  readonly unknownReason?: string;
  /** This says why the request may be incomplete. A conflict among the known pods is still real. */
  readonly incompleteReason?: string;
}

export interface TargetRequest {
  readonly target: Target;
  readonly platform?: Platform;
  readonly deploymentTarget?: string;
  /** It is absent if the platform is inferred or unknown. */
  readonly platformLine?: TargetPlatform;
  /** These are the target's own pods and those that it inherits. */
  readonly pods: readonly RequestedPod[];
}

export interface RequestedPod {
  readonly name: string;
  readonly requirements: readonly string[] | undefined;
  /** This is the pod's name, the `podspec` directive, or the framework's helper. */
  readonly at: Location;
  /** Set for a line of the Podfile. */
  readonly pod?: Pod;
  /** Set for a pod that a framework's script adds. */
  readonly script?: ScriptPod;
  /** The npm or pub package that its podspec belongs to. */
  readonly package?: Package;
  /** Where its podspec really lies, in a followed install. */
  readonly podspec?: string;
}

export interface ScriptPod {
  /** The script's own call of `pod`. */
  readonly pod: Pod;
  /** The name of the method, as the Podfile calls it, that led there. */
  readonly helper: string;
}

export const installRequestAt = cached((project, path): InstallRequest | undefined => {
  const written = podfileAt(project, path);
  if (!written) return undefined;
  if (!needsFollowing(project, path)) return requestOf(project, written);
  const followed = project.peek(followedInstall, path);
  if (followed) return requestOf(project, written, followed);
  return {
    ...requestOf(project, written),
    isPending: true,
    unknownReason: "the install is still being followed",
  };
});

function requestOf(project: Project, written: Podfile, followed?: FollowedInstall): InstallRequest {
  const podfile = followed?.podfile ?? written;
  const unknownReasons = podfile.unlisted.flatMap(({ helperCall, names, reason }) =>
    helperCall?.reach === "taken" || names ? [] : reason,
  );
  const incompleteReasons = podfile.unlisted.flatMap(({ helperCall, names, reason }) =>
    helperCall || names ? reason : [],
  );
  const privateScript = written.scripts.find(({ reach, privatePath }) => reach === "taken" && privatePath);
  if (privateScript) incompleteReasons.unshift(`${privateScript.privatePath} ${IS_PRIVATE}`);
  incompleteReasons.push(...(followed?.caveats ?? []));
  // What a command could not tell explains more than the lines that it left in doubt.
  if (unknownReasons.length > 0) unknownReasons.unshift(...(followed?.caveats ?? []));
  const failure = followed?.failures.find(({ assumed }) => !assumed);
  if (failure) unknownReasons.unshift(`pod install stops before it resolves: ${reasonFor(failure)}`);

  const lists = followed ? ownDependenciesOf(project, podfile) : ownDependenciesAt(project, podfile.path);
  const own = new Map<Target, RequestedPod[]>();
  for (const { target, dependencies, isComplete } of lists) {
    if (!isComplete) unknownReasons.push("the dependencies of a podspec are not all known");
    if (isExclusive(target) === UNKNOWN)
      unknownReasons.push(`podls cannot tell which pods ${target.name} inherits`);
    for (const { name, pod, requirements } of dependencies) {
      if (pod?.origin.kind === "unknown") unknownReasons.push(`podls cannot tell where ${name} comes from`);
      if (!requirements) incompleteReasons.push(`the requirement on ${name} is unknown`);
    }
    own.set(
      target,
      followed ? dependencies.map((each) => withOrigin(each, written, followed)) : [...dependencies],
    );
  }

  const targets = [...own.keys()].flatMap((target): TargetRequest[] => {
    if (isAbstract(target) && own.get(target)?.length === 0) return [];
    const found = platformFor(project, podfile, target);
    const pods = podProviders(target).flatMap((provider) => own.get(provider) ?? []);
    if (!found.deploymentTarget && !isAbstract(target) && pods.length > 0)
      incompleteReasons.push(`the deployment target of ${target.name} is unknown`);
    return [{ target, ...found, pods }];
  });
  return {
    podfile,
    followed,
    targets,
    unknownReason: unknownReasons[0],
    incompleteReason: incompleteReasons[0],
  };
}

function withOrigin(dependency: Dependency, written: Podfile, { podspecs }: FollowedInstall): RequestedPod {
  const { name, requirements, at, pod } = dependency;
  const loaded = podspecs.get(rootName(name));
  const podspec = loaded && join(loaded.directory, basename(loaded.path));
  const common = { name, requirements, at, package: loaded?.package, podspec };
  const isWritten =
    !pod ||
    pod.statement.node ||
    written.pods.some((each) => each.name === pod.name && each.nameAt.start === at.start);
  return isWritten
    ? { ...common, pod }
    : { ...common, script: { pod, helper: written.text.slice(at.start, at.end) } };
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
