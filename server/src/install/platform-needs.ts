// The local pods that need a newer system than their target has. One raise of the platform serves them all.

import type { Location } from "../base/text/span.js";
import type { Package } from "../frameworks/packages.js";
import { rootName } from "../manifests/pod-name.js";
import type { Spec } from "../manifests/specification/spec.js";
import { compareSegments, parseVersion } from "../versions/version.js";
import type { InstallRequest, TargetRequest } from "./requested-pods.js";

export interface PlatformNeed {
  /** This is a root name. */
  readonly pod: string;
  readonly version: string;
  /** The deployment target that it needs. */
  readonly needed: string;
  readonly package?: Package;
  /** The line that leads to it. */
  readonly at: Location;
}

/** Among the pods that scripts add to the target. The highest need comes first. */
export function needsOfScriptPods({ followed }: InstallRequest, target: TargetRequest): PlatformNeed[] {
  const needs = target.pods.flatMap(({ name, script, at, package: source }) => {
    const spec = script && followed?.podspecs.get(rootName(name))?.spec?.find(name);
    return needOf(spec, target, at, source);
  });
  return highestFirst(needs);
}

/** Among the pods that autolinking has left out for that reason. The highest need comes first. */
export function needsOfSkippedPods({ followed }: InstallRequest, target: TargetRequest): PlatformNeed[] {
  const skipped = (target.pods.some(({ script }) => script) && followed?.skipped) || [];
  return highestFirst(skipped.flatMap(({ spec, at, package: source }) => needOf(spec, target, at, source)));
}

/** Each pod once, with its highest need. */
export function highestFirst(needs: readonly PlatformNeed[]): PlatformNeed[] {
  const seen = new Set<string>();
  return needs
    .toSorted((a, b) => compareSystems(b.needed, a.needed))
    .filter(({ pod }) => !seen.has(pod) && seen.add(pod));
}

/** Orders two deployment targets. A malformed one equals any other. */
export function compareSystems(a: string, b: string): number {
  const [left, right] = [parseVersion(a), parseVersion(b)];
  return left && right ? compareSegments(left, right) : 0;
}

function needOf(
  spec: Spec | undefined,
  { platform, deploymentTarget }: TargetRequest,
  at: Location,
  source: Package | undefined,
): PlatformNeed[] {
  const needed = platform && spec?.deploymentTarget(platform.name);
  if (!spec || !needed || !deploymentTarget || compareSystems(needed, deploymentTarget) <= 0) return [];
  return [{ pod: spec.root.name, version: spec.version ?? "", needed, package: source, at }];
}
