import { isWithin } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import { nearestPodfile } from "../../published/sources.js";
import { type App, apps } from "./app.js";

/** This is the app that a private pod belongs to. */
export interface Owner {
  readonly podfile: Podfile;
  /** This is absent unless podls knows how the app builds the pod. */
  readonly app: App | undefined;
}

/** An example app inside a library's folder does not own the library. */
export function ownerOf(project: Project, podspec: Podspec): Owner | undefined {
  const podfile = nearestPodfile(project, podspec);
  if (!podfile) return undefined;
  if (podfile.directory !== podspec.directory && isWithin(podspec.directory, podfile.directory))
    return undefined;

  const isThisPodspec = (path: string | undefined): boolean =>
    path !== undefined && project.realPath(path) === project.realPath(podspec.path);
  const app = apps.read(project, podfile.path);
  const built = app?.podTargets.find(({ pod }) => pod.podName === podspec.spec?.name);
  const isListed = podfile.pods.some((pod) => isThisPodspec(localPodspecOf(project, podfile, pod)?.path));
  return isListed || isThisPodspec(built?.pod.podspec) ? { podfile, app: built && app } : undefined;
}
