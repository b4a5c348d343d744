// A podspec as the apps that use it will build it, which is what the `build/` rules judge in a podspec.

import { join } from "pathe";
import { isObject } from "../../base/objects.js";
import type { Project } from "../../base/query/project.js";
import { XCCONFIG_ATTRIBUTES } from "../../hooks/plan/pod-facts.js";
import { languageOf } from "../../install/pod-targets.js";
import { userTargetsOf, xcodeProjectsIn } from "../../install/xcode-targets.js";
import { isInSpecRepo } from "../../manifests/patterns/files.js";
import { findSpec } from "../../manifests/podspec/attributes.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { type XcodeProject, xcodeProjectAt } from "../../manifests/xcode/index.js";
import { nearestPodfile } from "../../published/sources.js";
import { type Platform, PLATFORMS } from "../../schema/platforms.js";
import { derived, podspecs } from "../inputs.js";
import { podFiles } from "../path/pod-files.js";
import type { KnownPod } from "./pods.js";
import { type XcodeInUse, xcodeInUse } from "./xcode-in-use.js";

export interface Library {
  readonly manifest: Podspec;
  readonly xcode: XcodeInUse;
  /** The pod and each subspec are built as a framework for each platform, as `pod lib lint` builds them. */
  readonly builds: readonly KnownPod[];
  /** These are the names of the attributes that any of its specs sets, for any platform. */
  readonly attributes: ReadonlySet<string>;
}

const PLUGIN_HOSTS = /^(React($|[-/A-Z])|Flutter(MacOS)?$|Capacitor$|ExpoModulesCore$)/;

export const libraries = derived(podspecs, (podspec, project): Omit<Library, "manifest"> | undefined => {
  const { spec: root, path } = podspec;
  // A published release can no longer be changed.
  if (!root || isInSpecRepo(podspec)) return undefined;
  const hasFiles = podFiles.read(project, path) !== undefined;
  const specs = [root, ...root.descendants].filter(({ kind }) => kind === "library");
  const unknown = new Set(specs.filter(({ name }) => findSpec(podspec, name)?.amendedBy === "unknown"));
  const builds = specs
    .flatMap((spec) =>
      PLATFORMS.filter(({ name }) => spec.supports(name)).map((platform) =>
        buildOf(project, spec, platform, hasFiles ? path : undefined),
      ),
    )
    .filter((pod) => !pod.specs.some(({ lineage }) => lineage.some((spec) => unknown.has(spec))));
  const attributes = new Set(specs.flatMap(attributeNamesOf));
  return { builds, attributes, xcode: xcodeInUse(project, podspec, projectsNear(project, podspec)) };
});

/** In an app, the helpers of React Native, Flutter and Capacitor raise the deployment targets of their plugins. */
export function isFrameworkPlugin({ manifest, builds }: Library): boolean {
  const needsHost = builds.some(({ needs }) => [...(needs ?? [])].some((name) => PLUGIN_HOSTS.test(name)));
  return manifest.helperCalls.length > 0 || needsHost;
}

function attributeNamesOf({ json }: Spec): string[] {
  const names = [json, ...PLATFORMS.map(({ name }) => json[name])].filter(isObject).flatMap(Object.keys);
  // The old attribute sets both.
  return names.includes("xcconfig") ? [...names, ...XCCONFIG_ATTRIBUTES] : names;
}

function buildOf(project: Project, spec: Spec, platform: Platform, podspec: string | undefined): KnownPod {
  const reached = new Set([spec]);
  const needs = new Set<string>();
  for (const each of reached) {
    for (const { name } of each.dependencies(platform.name)) {
      const own = each.find(name);
      if (own) reached.add(own);
      else needs.add(name);
    }
  }
  const specs = [...reached];
  // An unknown value is null.
  const { static_framework: isStatic = false } = spec.root.json;
  return {
    podName: spec.root.name,
    label: spec.root.name,
    specs,
    podspec,
    platform,
    buildType: isStatic === false ? "dynamic_framework" : "static_framework",
    language: languageOf(project, specs, platform.name, podspec),
    needs,
    users: [],
    at: undefined,
  };
}

function projectsNear(project: Project, podspec: Podspec): XcodeProject[] {
  const podfile = nearestPodfile(project, podspec);
  const beside = xcodeProjectsIn(project, podspec.directory)
    .map((name) => xcodeProjectAt(project, join(podspec.directory, name)))
    .filter((xcode) => xcode.kind === "project");
  return [...beside, ...(podfile ? userTargetsOf(project, podfile).map(({ xcode }) => xcode) : [])];
}
