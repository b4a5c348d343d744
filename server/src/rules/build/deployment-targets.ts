// The deployment targets that Xcode will see, and the fixes that raise them.

import { groupedBy } from "../../base/groups.js";
import { memoizeWeak } from "../../base/memo.js";
import type { Project } from "../../base/query/project.js";
import { locate } from "../../base/text/span.js";
import type { Fix } from "../../edits/fix.js";
import { replaceString } from "../../edits/ruby.js";
import type { InstalledTarget, SetSetting } from "../../hooks/index.js";
import { deploymentTargetOf } from "../../hooks/plan/pod-facts.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import type { LocatedValue } from "../../manifests/statement.js";
import type { Node } from "../../ruby/syntax/tree.js";
import type { Platform } from "../../schema/platforms.js";
import type { Finding } from "../rule.js";
import { changeString } from "../suggestions.js";
import { type App, settingsOf } from "./app.js";
import { addToPostInstall, type HookCode, hookFix } from "./fixes.js";
import type { KnownPod } from "./pods.js";
import { isBelow, lowestVersion } from "./versions.js";

/** This is a target with the lowest deployment target among its configurations. */
export interface Deployment {
  readonly target: InstalledTarget;
  readonly platform: Platform;
  readonly version: string;
  readonly setting: SetSetting;
}

/** These targets owe their version to one line of a hook, or else to their podspecs. */
export interface LowTargets {
  readonly deployments: readonly Deployment[];
  readonly platform: Platform;
  /** This is the lowest of their versions. */
  readonly version: string;
  readonly pods: readonly KnownPod[];
  readonly assignment: Node | undefined;
}

export function deploymentOf(target: InstalledTarget): Deployment | undefined {
  return knownDeployments(target).found;
}

/** Each pod asks about every pod that it depends on. */
const knownDeployments = memoizeWeak((target: InstalledTarget) => ({ found: findDeployment(target) }));

function findDeployment(target: InstalledTarget): Deployment | undefined {
  const platform = target.pod?.platform ?? target.aggregate?.request.platform;
  const settings = platform ? settingsOf(target, platform.deploymentSetting) : [];
  const version = lowestVersion(settings.map(({ value }) => value));
  const setting = settings.find(({ value }) => value === version);
  return platform && setting && { target, platform, version: setting.value, setting };
}

/** Leaves out a hook that lowers a pod, which `build/lowered-deployment-target` reports. */
export function byCause(app: App, all: readonly Deployment[]): LowTargets[] {
  const groups = [...groupedBy(all, ({ platform }) => platform).values()].flatMap((onPlatform) => [
    ...groupedBy(onPlatform, (deployment) => assignmentOf(app, deployment)),
  ]);
  return groups.flatMap(([assignment, deployments]) => {
    const version = lowestVersion(deployments.map((each) => each.version));
    const platform = deployments[0]?.platform;
    if (!version || !platform || (assignment && deployments.some(isLowered))) return [];
    const names = new Set(deployments.map(({ target }) => target.pod));
    const pods = app.podTargets.map(({ pod }) => pod).filter((pod) => names.has(pod));
    return { deployments, platform, version, pods, assignment };
  });
}

export function assignmentOf({ hooks }: App, { setting }: Deployment): Node | undefined {
  if (setting.setBy !== "hook") return undefined;
  return hooks.accesses.findLast(({ action, at }) => action === "write" && at === setting.at)?.node;
}

/** Returns the lowest version in the Podfile or the Xcode project. A Swift pod above it could not be imported. */
export function appVersionOf({ plan, userTargets }: App, platform: Platform): string | undefined {
  const requested = plan.aggregates.flatMap(({ request }) =>
    request.platform === platform ? (request.deploymentTarget ?? platform.defaultVersion) : [],
  );
  const built = userTargets.flatMap((target) => deploymentOf(target) ?? []);
  return lowestVersion([
    ...requested,
    ...built.filter((it) => it.platform === platform).map((it) => it.version),
  ]);
}

export function onAssignment({ manifest }: App, node: Node): Finding["at"] {
  return locate(manifest.path, node.kind === "assignment" ? node.value : node);
}

/** Changes the version that a hook assigns, or else adds a hook that only ever raises deployment targets. */
export function raiseFixes(project: Project, app: App, low: LowTargets, wanted: string): Fix[] {
  const { deployments, platform, assignment } = low;
  const { manifest } = app;
  const value = assignment?.kind === "assignment" ? assignment.value : undefined;
  const fix =
    value && /^(string|integer|float)$/.test(value.kind)
      ? { title: `Change to ${wanted}`, edits: [replaceString(manifest.text, value, wanted)] }
      : {
          title: `Raise older pods to ${platform.display} ${wanted} in post_install`,
          edits: addToPostInstall(manifest, raisingCode(platform, wanted)),
        };
  const isRaised = (target: InstalledTarget): boolean => {
    const version = deploymentOf(target)?.version;
    return version !== undefined && !isBelow(version, wanted);
  };
  const targets = deployments.map(({ target }) => target);
  return hookFix(project, app, fix, targets, isRaised);
}

export function raiseInPodspec({ text }: Podspec, written: LocatedValue | undefined, wanted: string): Fix[] {
  const fixes = written ? changeString(text, written, wanted) : [];
  return fixes.map((fix) => ({ ...fix, title: `Raise the deployment target to ${wanted}` }));
}

function isLowered({ target: { kind, pod }, version }: Deployment): boolean {
  return (
    kind === "pod" &&
    pod !== undefined &&
    pod.language !== "nothing" &&
    isBelow(version, deploymentTargetOf(pod))
  );
}

/** It walks `generated_projects`, which also works when each pod has a project of its own. */
function raisingCode({ deploymentSetting, display }: Platform, version: string): HookCode {
  return (installer, quote) => [
    `# Raise the pods that ask for less than ${display} ${version}, and leave the others alone.`,
    `${installer}.generated_projects.flat_map(&:targets).flat_map(&:build_configurations).each do |config|`,
    `  current = config.build_settings[${quote(deploymentSetting)}]`,
    `  next unless current && Gem::Version.correct?(current)`,
    `  next unless Gem::Version.new(current) < Gem::Version.new(${quote(version)})`,
    `  config.build_settings[${quote(deploymentSetting)}] = ${quote(version)}`,
    "end",
  ];
}
