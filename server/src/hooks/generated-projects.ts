// Generating the Pods project, as CocoaPods does between `pre_integrate` and `post_install`.

import { join } from "pathe";
import { groupedBy } from "../base/groups.js";
import type { Platform } from "../schema/platforms.js";
import { compareSegments, parseVersion } from "../versions/version.js";
import type { ConfigurationParts } from "./objects/configuration.js";
import { InstallationResult } from "./objects/installation-result.js";
import type { Installer } from "./objects/installer.js";
import type { AggregateTarget, PodTarget } from "./objects/pod-target.js";
import { XcodeProject } from "./objects/project.js";
import { XcodeTarget } from "./objects/target.js";
import { Xcconfig } from "./objects/xcconfig.js";
import { sandboxRoot, xcconfigPath } from "./plan/files.js";
import type { Aggregate, ConfigurationType } from "./plan/index.js";
import type { InitialSettings } from "./plan/initial-settings.js";
import { deploymentTargetOf, moduleNameOf, resourceBundlesOf } from "./plan/pod-facts.js";
import { projectSettings } from "./plan/project-settings.js";
import { aggregateSettings, podTargetSettings, resourceBundleSettings } from "./plan/target-settings.js";
import { podXcconfig } from "./plan/xcconfig-settings.js";

export function generateProjects(installer: Installer, pods: readonly PodTarget[]): void {
  const { plan } = installer.state;
  const versions = plan.aggregates.map(
    ({ request }) => [request.platform, request.deploymentTarget] as const,
  );
  const main = addProject(installer, "Pods", versions);
  for (const [name, variants] of groupedBy(pods, ({ variant }) => variant.podName)) {
    const own = variants.map(({ variant }) => [variant.platform, deploymentTargetOf(variant)] as const);
    const project = plan.hasProjectPerPod ? addProject(installer, name ?? "Pod", own) : main;
    for (const pod of variants) addPod(installer, project, pod);
  }
  const byLabel = installer.aggregates.toSorted((a, b) => ((a.label ?? "") < (b.label ?? "") ? -1 : 1));
  for (const aggregate of byLabel) addAggregate(installer, main, aggregate);
  // Across projects, a dependency goes through a proxy and has no `target`.
  if (plan.hasProjectPerPod === false) addDependencies(installer.results);
}

function addDependencies(results: readonly InstallationResult[]): void {
  const nativeTargets = new Map(results.map(({ target, nativeTarget }) => [target, nativeTarget]));
  for (const { target, nativeTarget, resourceBundles } of results) {
    for (const bundle of resourceBundles ?? []) bundle.dependencies = [];
    const needed = target.dependencies?.flatMap((pod) => nativeTargets.get(pod) ?? []);
    nativeTarget.dependencies = needed && [...(resourceBundles ?? []), ...needed];
  }
}

function addProject(
  installer: Installer,
  name: string,
  versions: readonly (readonly [Platform | undefined, string | undefined])[],
): XcodeProject {
  const { state } = installer;
  const lowest = new Map<Platform, string | undefined>();
  for (const [platform, version] of versions) {
    if (platform)
      lowest.set(platform, lowest.has(platform) ? lowerOf(lowest.get(platform), version) : version);
  }
  const configurations = [...configurationsFor(state.plan.aggregates, "Debug", "Release")].map(
    ([configuration, type]) => ({
      name: configuration,
      type,
      settings: () => projectSettings(configuration, type, lowest),
    }),
  );
  const path = join(sandboxRoot(state.plan), `${name}.xcodeproj`);
  const project = new XcodeProject(state, path, true, configurations);
  installer.generatedProjects.push(project);
  return project;
}

function addPod(installer: Installer, project: XcodeProject, target: PodTarget): void {
  const { state } = installer;
  const { plan } = state;
  const { variant: pod } = target;
  const users = plan.aggregates.filter(({ request }) => pod.users.includes(request));
  const xcconfigFor = (type: ConfigurationType): Xcconfig =>
    new Xcconfig(state, xcconfigPath(plan, pod.label, type), () => podXcconfig(plan, pod), [pod]);
  const xcconfigs = { debug: xcconfigFor("debug"), release: xcconfigFor("release") };
  installer.xcconfigs.push(xcconfigs.debug, xcconfigs.release);

  const configurations = (settings: (type: ConfigurationType) => InitialSettings): ConfigurationParts[] =>
    [...configurationsFor(users, "Release", "Debug")].map(([name, type]) => {
      const { path, table } = xcconfigs[type];
      const isUsed = users.length === 0 || users.some((user) => user.configurations.has(name));
      return {
        name,
        type,
        settings: () => settings(type),
        xcconfig: isUsed ? { path, tables: [table] } : undefined,
      };
    });

  const isFramework = pod.buildType?.endsWith("framework");
  const own = new XcodeTarget(project, {
    kind: "pod",
    name: pod.label,
    pod,
    productName: isFramework ? moduleNameOf(pod) : pod.buildType && pod.label,
    productType: pod.buildType && (isFramework ? "framework" : `library.${pod.buildType.split("_")[0]}`),
    configurations: configurations((type) => podTargetSettings(plan, pod, type)),
  });
  const bundles = resourceBundlesOf(pod)?.map(
    (bundle) =>
      new XcodeTarget(project, {
        kind: "resource-bundle",
        name: pod.label && `${pod.label}-${bundle}`,
        pod,
        productName: bundle,
        productType: "bundle",
        configurations: configurations(() => resourceBundleSettings(pod, bundle)),
      }),
  );
  for (const each of [own, ...(bundles ?? [])]) project.add(each);
  installer.results.push(new InstallationResult(target, own, bundles));
}

function addAggregate(installer: Installer, project: XcodeProject, target: AggregateTarget): void {
  const { aggregate, xcconfigs } = target;
  const { label, buildType } = aggregate;
  const configurations = [...configurationsFor([aggregate], "Release", "Debug")].map(([name, type]) => {
    const xcconfig = xcconfigs.get(name);
    return {
      name,
      type,
      settings: () => aggregateSettings(aggregate, type),
      xcconfig: xcconfig && { path: xcconfig.path, tables: [xcconfig.table] },
    };
  });
  const productType = buildType && (buildType === "static_framework" ? "framework" : "library.static");
  const own = new XcodeTarget(project, {
    kind: "aggregate",
    name: label,
    aggregate,
    productType,
    configurations,
  });
  installer.results.push(new InstallationResult(target, project.add(own), []));
}

/** Xcodeproj starts every project and target with Debug and Release, and CocoaPods adds the user's others. */
function configurationsFor(
  aggregates: readonly Aggregate[],
  ...first: string[]
): Map<string, ConfigurationType> {
  const all = new Map<string, ConfigurationType>(
    first.map((name) => [name, name === "Debug" ? "debug" : "release"]),
  );
  for (const [name, type] of aggregates.flatMap(({ configurations }) => [...configurations])) {
    if (!all.has(name)) all.set(name, type);
  }
  return all;
}

function lowerOf(a: string | undefined, b: string | undefined): string | undefined {
  const [first, second] = [parseVersion(a ?? "?"), parseVersion(b ?? "?")];
  return first && second && (compareSegments(first, second) <= 0 ? a : b);
}
