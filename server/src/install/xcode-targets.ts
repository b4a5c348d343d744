// Finds which Xcode project and target each target of a Podfile stands for.

import { join } from "pathe";
import { resolve, spelledAsOnDisk } from "../base/paths.js";
import { isDirectory, type Project } from "../base/query/project.js";
import { confinedTo } from "../base/trust/confined.js";
import { kindOf, truthOf } from "../manifests/certainty.js";
import type { Podfile, Target } from "../manifests/podfile/index.js";
import { isAbstract, nearestDirective, UNKNOWN } from "../manifests/podfile/inheritance.js";
import { entryNamed, textOf, type LocatedValue } from "../manifests/statement.js";
import { configurationNamesOf, projectFileSetting } from "../manifests/xcode/build-settings.js";
import {
  type UnreadableXcodeProject,
  type XcodeProject,
  xcodeProjectAt,
  type XcodeSetting,
  type XcodeTarget,
} from "../manifests/xcode/index.js";
import { type Platform, PLATFORMS } from "../schema/platforms.js";

export type UserProject =
  | { readonly kind: "found"; readonly xcode: XcodeProject }
  | { readonly kind: "missing"; readonly path: string; readonly written: LocatedValue }
  /** None is named, and the Podfile's folder has several. */
  | { readonly kind: "ambiguous"; readonly names: readonly string[] }
  /** None is named, and the Podfile's folder has none. */
  | { readonly kind: "none" }
  | (UnreadableXcodeProject & { readonly path: string })
  /** podls cannot tell which it is, or the Podfile does not use one. */
  | { readonly kind: "unknown" };

export interface UserTarget extends NativeTarget {
  readonly target: Target;
}

interface NativeTarget {
  readonly xcode: XcodeProject;
  readonly native: XcodeTarget;
}

/** Tells whether CocoaPods opens the user's project at all. Returns undefined if that is unknown. */
export function integratesTargets({ root, plugins }: Podfile): boolean | undefined {
  if (plugins.includes("cocoapods-rome")) return false;
  const options = root.directives.findLast(({ name }) => name === "install!");
  const given = options?.args[1];
  const flag = given && !kindOf(given) ? given : entryNamed(given, "integrate_targets")?.value;
  if (!flag) return true;
  return options?.reach === "taken" ? truthOf(flag) : undefined;
}

/** Returns the taken targets that stand for one in Xcode. */
export function concreteTargets({ targets }: Podfile): Target[] {
  return targets.filter((target) => target.reach === "taken" && !isAbstract(target));
}

export function userProjectOf(project: Project, podfile: Podfile, target: Target): UserProject {
  const statement = integratesTargets(podfile) ? nearestDirective(target, "project", "xcodeproj") : UNKNOWN;
  if (statement === UNKNOWN) return { kind: "unknown" };
  const confined = confinedTo(project, podfile.directory);
  if (!statement) {
    const names = xcodeProjectsIn(project, podfile.directory);
    if (names.length > 1) return { kind: "ambiguous", names };
    if (!names[0]) return { kind: "none" };
    const path = join(podfile.directory, names[0]);
    return confined.isPrivate(path) ? { kind: "unknown" } : open(project, path);
  }
  const [written] = statement.args;
  const text = textOf(written);
  if (!written || !text) return { kind: "unknown" };
  // Any extension is replaced, together with the slash that a shell's completion leaves after it.
  const named = `${text.replace(/(?<=[^/.])\.[^/.]*\/*$/, "")}.xcodeproj`;
  const path = spelledAsOnDisk(confined, resolve(podfile.directory, named));
  if (confined.isPrivate(path)) return { kind: "unknown" };
  return isDirectory(confined, path) ? open(confined, path) : { kind: "missing", path, written };
}

export function userTargetOf(project: Project, podfile: Podfile, target: Target): UserTarget | undefined {
  const found = userProjectOf(project, podfile, target);
  const native = found.kind === "found" && found.xcode.targets.find(({ name }) => name === target.name);
  return native ? { target, xcode: found.xcode, native } : undefined;
}

export function userTargetsOf(project: Project, podfile: Podfile): UserTarget[] {
  return concreteTargets(podfile).flatMap((target) => userTargetOf(project, podfile, target) ?? []);
}

/**
 * Returns what CocoaPods assigns to a target without `platform`. Returns undefined if the configurations do not agree
 * on one.
 */
export function inferredPlatform(
  user: NativeTarget,
): { platform: Platform; deploymentTarget?: string } | undefined {
  const [sdk, ...otherSdks] = valuesOfSetting(user, "SDKROOT");
  const platform = PLATFORMS.find((each) => sdk?.includes(each.sdk));
  if (!platform || otherSdks.length > 0) return undefined;
  const [deploymentTarget, ...others] = valuesOfSetting(user, platform.deploymentSetting);
  return others.length > 0 ? undefined : { platform, deploymentTarget };
}

/** What project.pbxproj sets in each of the target's configurations, leaving out those that set nothing. */
export function definitionsOfSetting({ xcode, native }: NativeTarget, key: string): XcodeSetting[] {
  return configurationNamesOf(xcode, native).flatMap(
    (configuration) => projectFileSetting({ xcode, target: native, configuration }, key) ?? [],
  );
}

export function valuesOfSetting(user: NativeTarget, key: string): string[] {
  return [...new Set(definitionsOfSetting(user, key).map(({ value }) => value))];
}

export function xcodeProjectsIn(project: Project, directory: string): string[] {
  return project.list(directory).flatMap(({ name }) => (/^[^.].*\.xcodeproj$/.test(name) ? name : []));
}

function open(project: Project, path: string): UserProject {
  const xcode = xcodeProjectAt(project, path);
  return xcode.kind === "project" ? { kind: "found", xcode } : { ...xcode, path };
}
