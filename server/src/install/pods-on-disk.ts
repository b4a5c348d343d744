// What a pod's files tell, for a local pod or one that an earlier install has downloaded.

import { dirname, extname, join } from "pathe";
import { isDirectory, type Project } from "../base/query/project.js";
import { confinedTo } from "../base/trust/confined.js";
import { linkageOfBinary } from "../manifests/binaries/linkage.js";
import { slicesOf } from "../manifests/binaries/xcframework.js";
import { lockedVersion, lockfileAt } from "../manifests/lockfile/index.js";
import { matchesOf } from "../manifests/patterns/files.js";
import { isHeader } from "../manifests/patterns/match.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { effectiveValue } from "../manifests/specification/attribute.js";
import { asList, asText } from "../manifests/specification/json.js";
import type { Spec } from "../manifests/specification/spec.js";
import type { PodTarget } from "./pod-targets.js";

/** This is all that it takes to find a pod's files. */
type PodWithFiles = Pick<PodTarget, "name" | "podspec" | "platform"> & { readonly specs: readonly Spec[] };

export const VENDORED = ["vendored_frameworks", "vendored_libraries"];

/** Returns the version of a pod that the last install put into `Pods`. */
export function installedVersionOf(
  project: Project,
  { directory }: Pick<Podfile, "directory">,
  name: string,
): string | undefined {
  const manifest = lockfileAt(project, join(directory, "Pods/Manifest.lock"));
  return manifest && lockedVersion(manifest, name);
}

/**
 * Returns the absolute paths that an attribute brings in, or undefined unless the pod's files are on disk.
 * A downloaded pod lacks the files of subspecs that the last install did not use, so absence proves nothing.
 */
export function filesOnDisk(
  project: Project,
  podfile: Pick<Podfile, "directory">,
  pod: PodWithFiles,
  attribute: string,
): string[] | undefined {
  const directory = folderOf(project, podfile, pod);
  if (directory === undefined) return undefined;
  const matches = (spec: Spec, name: string): (string | undefined)[] =>
    asList(effectiveValue(spec, name, pod.platform)).flatMap((written): readonly (string | undefined)[] => {
      const pattern = asText(written);
      return (pattern !== undefined && matchesOf(project, { directory }, pattern, name)) || [undefined];
    });
  const paths = new Set<string>();
  for (const spec of pod.specs) {
    const included = matches(spec, attribute);
    const excluded = new Set(included.length > 0 ? matches(spec, "exclude_files") : []);
    if (excluded.has(undefined)) return undefined;
    for (const path of included) {
      if (path === undefined) return undefined;
      if (!excluded.has(path)) paths.add(`${directory}/${path}`);
    }
  }
  return [...paths];
}

/** Tells whether CocoaPods surely builds the pod, which it does if there is anything to compile. */
export function isBuilt(project: Project, podfile: Podfile, pod: PodTarget): boolean {
  if (pod.language() !== "unknown") return pod.language() !== "nothing";
  return filesOnDisk(project, podfile, pod, "source_files")?.some((path) => !isHeader(path)) === true;
}

/** Returns the vendored frameworks and libraries that are surely static, by CocoaPods' way of counting. */
export function staticBinariesOf(project: Project, podfile: Podfile, pod: PodTarget): string[] {
  const confined = confinedTo(
    project,
    podfile.directory,
    folderOf(project, podfile, pod) ?? podfile.directory,
  );
  const paths = VENDORED.flatMap((attribute) => filesOnDisk(project, podfile, pod, attribute) ?? []);
  return paths.filter((path) => {
    if (extname(path) !== ".xcframework") return linkageOfBinary(confined, path) === "static";
    // An xcframework of static libraries does not count.
    const first = slicesOf(confined, path)?.[0];
    return first?.packaging === "framework" && first.linkage === "static";
  });
}

function folderOf(
  project: Project,
  podfile: Pick<Podfile, "directory">,
  { name, specs, podspec }: PodWithFiles,
): string | undefined {
  if (podspec !== undefined) return dirname(podspec);
  const folder = join(podfile.directory, "Pods", name);
  if (!isDirectory(confinedTo(project, podfile.directory), folder)) return undefined;
  // An install that fails after its downloads leaves the pod's folder, but does not record it.
  const installed = installedVersionOf(project, podfile, name);
  return installed === undefined || installed === specs[0]?.version ? folder : undefined;
}
