// What a pod's specs and files say about how it is built.

import { dirname, extname } from "pathe";
import type { Project } from "../../base/query/project.js";
import { confinedTo } from "../../base/trust/confined.js";
import type { PodVariant } from "../../hooks/index.js";
import { attributeTexts, swiftVersionsOf } from "../../hooks/plan/pod-facts.js";
import { filesOnDisk, VENDORED } from "../../install/pods-on-disk.js";
import { linkageOfBinary } from "../../manifests/binaries/linkage.js";
import { slicesOf } from "../../manifests/binaries/xcframework.js";
import type { ManifestBase } from "../../manifests/manifest.js";
import type { Spec } from "../../manifests/specification/spec.js";
import type { Platform } from "../../schema/platforms.js";

/** This is a pod whose podspec is known, in an app or on its own. */
export interface KnownPod extends PodVariant {
  readonly podName: string;
  readonly specs: readonly Spec[];
  readonly platform: Platform;
}

const HEADER_PATTERN = /\.(h|hpp|\{(h|hh|hpp|inc|,)+\})$/;

export function textsOf(pod: KnownPod, attribute: string): string[] {
  return attributeTexts(pod, attribute) ?? [];
}

/** Returns absolute paths, or undefined unless the pod is local or has been downloaded. */
export function filesOf(
  project: Project,
  manifest: ManifestBase,
  { podName, specs, podspec, platform }: KnownPod,
  attribute: string,
): string[] | undefined {
  return filesOnDisk(
    project,
    manifest,
    { name: podName, specs, podspec, platform: platform.name },
    attribute,
  );
}

export function hasBinaries(pod: KnownPod): boolean {
  return VENDORED.some((attribute) => textsOf(pod, attribute).length > 0);
}

export function isFramework({ buildType }: KnownPod): boolean {
  return buildType?.endsWith("framework") === true;
}

/** A pattern such as `Classes/**` may match headers alone, but hardly unless the pod has a binary to go with them. */
export function compilesSources(pod: KnownPod): boolean {
  if (pod.language !== "unknown") return pod.language !== "nothing";
  // A local pod's patterns have been tried, and found nothing to compile.
  if (pod.podspec !== undefined || hasBinaries(pod)) return false;
  return textsOf(pod, "source_files").some((pattern) => !HEADER_PATTERN.test(pattern));
}

/** Where neither its patterns nor its files tell, a pod has Swift if it names a Swift version. */
export function hasSwift(project: Project, manifest: ManifestBase, pod: KnownPod): boolean {
  if (pod.language !== "unknown") return pod.language === "swift";
  const files = filesOf(project, manifest, pod, "source_files");
  if (files?.length) return files.some((path) => extname(path) === ".swift");
  return compilesSources(pod) && (swiftVersionsOf(pod)?.length ?? 0) > 0;
}

/** Only a dynamic framework that CocoaPods builds keeps its resources to itself. */
export function copiesResourcesIntoApp({ buildType, language }: KnownPod): boolean {
  return buildType !== undefined && (buildType.startsWith("static") || language === "nothing");
}

export function hasDynamicBinary(project: Project, manifest: ManifestBase, pod: KnownPod): boolean {
  const confined = confinedTo(project, manifest.directory, dirname(pod.podspec ?? manifest.path));
  const linkageOf = (path: string) =>
    extname(path) === ".xcframework"
      ? slicesOf(confined, path)?.[0]?.linkage
      : linkageOfBinary(confined, path);
  return filesOf(project, manifest, pod, "vendored_frameworks")?.map(linkageOf).includes("dynamic") === true;
}
