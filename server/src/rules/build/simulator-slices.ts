// Whether an app may have a binary that the simulator on Apple silicon cannot link.

import { extname } from "pathe";
import type { Project } from "../../base/query/project.js";
import { confinedTo } from "../../base/trust/confined.js";
import type { PodVariant } from "../../hooks/index.js";
import { VENDORED } from "../../install/pods-on-disk.js";
import { slicesOf } from "../../manifests/binaries/xcframework.js";
import type { App } from "./app.js";
import { filesOf, hasBinaries, type KnownPod, textsOf } from "./pods.js";

/** Tells whether each of the pods is known, and is either built from source or has a slice for that simulator. */
export function haveSimulatorSlices(project: Project, app: App, pods: readonly PodVariant[]): boolean {
  const confined = confinedTo(project, app.manifest.directory);
  const hasSlice = (path: string): boolean =>
    extname(path) === ".xcframework" &&
    slicesOf(confined, path)?.some(({ identifier }) => /arm64.*simulator/.test(identifier)) === true;
  const isFit = (pod: KnownPod): boolean => {
    if (!hasBinaries(pod)) return !linksByHand(pod);
    const binaries = VENDORED.flatMap((attribute) => filesOf(project, app.manifest, pod, attribute) ?? []);
    return binaries.length > 0 && binaries.every(hasSlice);
  };
  return pods.every((variant) => app.podTargets.some(({ pod }) => pod === variant && isFit(pod)));
}

export function withDependencies({ plan }: App, pod: PodVariant): PodVariant[] {
  const reached = new Set([pod]);
  for (const { needs } of reached) {
    for (const other of plan.pods) if (needs?.has(other.podName ?? "")) reached.add(other);
  }
  return [...reached];
}

/** The files of the SDK and the products of targets have no path. */
export function linksOwnBinary({ userTargets }: App): boolean {
  return userTargets
    .flatMap(({ aggregate }) => aggregate.user.xcode.targets)
    .flatMap(({ buildPhases }) => buildPhases.filter(({ kind }) => kind === "frameworks"))
    .some(({ files }) => files.some(({ path }) => path !== undefined));
}

/** Some podspecs reach a binary through search paths, without declaring it. */
export function linksByHand(pod: KnownPod): boolean {
  return textsOf(pod, "preserve_paths").some((pattern) => /\.(a|framework|xcframework)\b/.test(pattern));
}
