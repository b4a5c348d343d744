import { groupedBy } from "../../base/groups.js";
import type { PodTarget } from "../../install/pod-targets.js";
import type { TargetRequest } from "../../install/requested-pods.js";
import { type Linkage, linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";

/** A use is one pod in one target. */
export interface Use {
  readonly user: TargetRequest;
  readonly pod: PodTarget;
  readonly linkage: Linkage;
}

type Targets = readonly [TargetRequest, Map<string, PodTarget>][];

/**
 * CocoaPods builds a pod once for all targets with the same platform, linkage and subspecs. This returns the uses
 * of each build, leaving out the targets for which that is unknown.
 */
export function sharedBuilds(targets: Targets): Use[][] {
  const uses = targets.flatMap(([user, pods]): Use[] => {
    const linkage = linkageOf(user.target);
    if (linkage === UNKNOWN || !isKnown(user)) return [];
    return [...pods.values()].map((pod) => ({ user, pod, linkage }));
  });
  return [...groupedBy(uses, keyOfBuild).values()];
}

/** Tells whether `sharedBuilds` leaves no target out. */
export function knowsAllBuilds(targets: Targets): boolean {
  return targets.every(([user]) => isKnown(user) && linkageOf(user.target) !== UNKNOWN);
}

function isKnown({ target, platform }: TargetRequest): boolean {
  return platform !== undefined && !target.hasUnreadCode;
}

function keyOfBuild({ pod, linkage }: Use): string {
  const specs = pod.specs.map(({ name }) => name).sort();
  return [pod.platform, linkage.linkage, linkage.packaging, ...specs].join(" ");
}
