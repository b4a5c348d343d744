// The gems that `bundle exec pod install` runs with.

import type { Project } from "../base/query/project.js";
import { type GemfileLock, type LockedGem, nearestGemfileLock } from "../manifests/gemfile-lock.js";
import { lockfileOf } from "../manifests/neighbors.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { compareNumbers, parseVersion } from "../versions/version.js";

export interface Bundle extends GemfileLock {
  readonly cocoapods: LockedGem;
  /** Another CocoaPods wrote Podfile.lock, so the team may run `pod` without `bundle exec`. */
  readonly isBypassed: boolean;
}

/** Returns the nearest Gemfile.lock, if it has CocoaPods. */
export function bundleOf(project: Project, podfile: Podfile): Bundle | undefined {
  const lock = nearestGemfileLock(project, podfile.directory);
  const cocoapods = lock?.gems.get("cocoapods");
  if (!lock || !cocoapods) return undefined;
  const writer = lockfileOf(project, podfile)?.cocoapodsVersion?.text;
  return { ...lock, cocoapods, isBypassed: writer !== undefined && writer !== cocoapods.version };
}

/** Returns a gem of the bundle, unless it comes from Git or a folder and so may differ from its release. */
export function releasedGem({ gems }: Bundle, name: string): LockedGem | undefined {
  const gem = gems.get(name);
  return gem?.isRelease ? gem : undefined;
}

/** A prerelease counts as its release, whose features it usually has. A malformed version is not before any. */
export function isBefore(version: string | undefined, release: string): boolean {
  const [a, b] = [parseVersion(version), parseVersion(release)];
  return a !== undefined && b !== undefined && compareNumbers(a, b) < 0;
}
