// An app as `pod install` leaves it, which is what the `build/` rules judge in a Podfile.

import type { Location } from "../../base/text/span.js";
import {
  hasHooks,
  type InstalledProject,
  installedProjectAt,
  type InstalledTarget,
  type SetSetting,
} from "../../hooks/index.js";
import type { Aggregate } from "../../hooks/plan/index.js";
import type { UserTarget } from "../../install/xcode-targets.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { derived, podfiles } from "../inputs.js";
import type { KnownPod } from "./pods.js";
import { type XcodeInUse, xcodeInUse } from "./xcode-in-use.js";

export interface App extends InstalledProject {
  readonly manifest: Podfile;
  readonly xcode: XcodeInUse;
  /** These are the targets of the pods whose podspecs are known. */
  readonly podTargets: readonly PodTarget[];
  /** These are the Podfile's targets that were found in the Xcode project. */
  readonly userTargets: readonly AppTarget[];
}

export interface PodTarget extends InstalledTarget {
  readonly pod: KnownPod;
}

export interface AppTarget extends InstalledTarget {
  readonly name: string;
  readonly aggregate: Aggregate & { readonly user: UserTarget };
}

const POD_FILE = /\/(Pods|node_modules|\.symlinks)\//;

/** This input is absent while the install is being followed, and if a hook stops it. */
export const apps = derived(podfiles, (podfile, project): Omit<App, "manifest"> | undefined => {
  const install = installedProjectAt(project, podfile.path);
  if (!install || install.hooks.failures.some(({ reach }) => reach === "taken")) return undefined;
  const userTargets = install.targets.filter(isAppTarget);
  const projects = new Set(userTargets.map(({ aggregate }) => aggregate.user.xcode));
  const xcode = xcodeInUse(project, podfile, [...projects]);
  return { ...install, xcode, userTargets, podTargets: install.targets.filter(isPodTarget) };
});

export function podTargetsOf({ podTargets }: App, { aggregate }: InstalledTarget): PodTarget[] {
  return podTargets.filter(({ pod }) => aggregate && pod.users.includes(aggregate.request));
}

/** Returns the setting from each configuration in which it is surely set. */
export function settingsOf(target: InstalledTarget, key: string): SetSetting[] {
  return target.configurations
    .map((configuration) => target.setting(configuration, key))
    .filter((setting) => setting.kind === "set");
}

/** Tells whether a hook assigns the setting, or may. */
export function isLeftToHook(target: InstalledTarget, key: string): boolean {
  return target.configurations.some((configuration) => {
    const setting = target.setting(configuration, key);
    return setting.kind === "unknown" || (setting.kind === "set" && setting.setBy === "hook");
  });
}

/** Workarounds that edit files cannot be followed, but their code names what they work around. */
export function hooksMention({ manifest, plan, fileChanges }: App, subject: RegExp): boolean {
  const changes = fileChanges.flatMap(
    ({ path = "", command }) => command ?? (POD_FILE.test(path) ? path : []),
  );
  if (changes.some((change) => subject.test(change))) return true;
  return hasHooks(plan.podfile) && subject.test(codeOf(manifest));
}

/** Returns the Podfile's text without its comments. */
function codeOf({ text, evaluation: { file } }: Podfile): string {
  const ends = [0, ...file.comments.map(({ end }) => end)];
  return ends.map((end, index) => text.slice(end, file.comments[index]?.start)).join("");
}

/** Returns the name in the `target` line. */
export function targetLine({ manifest }: App, { aggregate }: InstalledTarget): Location {
  const declaration = aggregate?.request.target.declaration;
  return declaration?.args[0]?.at ?? declaration?.at ?? { path: manifest.path, start: 0, end: 0 };
}

function isPodTarget(target: InstalledTarget): target is PodTarget {
  const { kind, pod } = target;
  return (
    kind === "pod" && pod?.podName !== undefined && pod.specs !== undefined && pod.platform !== undefined
  );
}

function isAppTarget(target: InstalledTarget): target is AppTarget {
  return target.kind === "user" && target.aggregate?.user !== undefined;
}
