// The resolver's input is plain data without positions, so that an edit that leaves it alone does not restart the
// work.

import { join } from "pathe";
import type { Project } from "../base/query/project.js";
import type { CatalogOptions } from "../catalog/index.js";
import { labelOf } from "../manifests/podfile/inheritance.js";
import { localPodspecOf } from "../manifests/podfile/local-podspecs.js";
import { rootName } from "../manifests/pod-name.js";
import { presumedTextOf } from "../manifests/presumed.js";
import { type DeclaredPod, externalSourceOf } from "./locking.js";
import type { RequestedDependency, RequestedTarget } from "./resolver/index.js";
import { catalogOptionsFor } from "../published/sources.js";
import type { RequestedPod, InstallRequest } from "./requested-pods.js";

export interface ResolverInput {
  /** Each is named by its label, as `Pods-App`. */
  readonly targets: readonly InputTarget[];
  /** These are the podspecs on disk of external pods, by root name. */
  readonly podspecs: ReadonlyMap<string, string>;
  readonly lockfile: string;
  readonly catalog: CatalogOptions;
  /** The Podfile, if the podspecs are those of its followed install. */
  readonly followed?: string;
  /** A framework's scripts could not be followed, so their pods are missing from the request. */
  readonly lacksFrameworkPods: boolean;
}

interface InputTarget extends RequestedTarget {
  readonly dependencies: readonly (RequestedDependency & DeclaredPod)[];
}

export function declaredIn({ targets }: ResolverInput): DeclaredPod[] {
  return targets.flatMap(({ dependencies }) => dependencies);
}

export function resolverInputFor(
  project: Project,
  { podfile, followed, targets }: InstallRequest,
): ResolverInput {
  const podspecs = new Map<string, string>();
  const request = (requested: RequestedPod): RequestedDependency & DeclaredPod => {
    const { name, requirements = [], pod = requested.script?.pod } = requested;
    const origin = pod?.origin;
    if (origin?.kind === "spec-repo") return { name, requirements, source: presumedTextOf(origin.source) };
    if (!pod) return { name, requirements };
    const path = (followed ? followed.podspecs.get(rootName(name)) : localPodspecOf(project, podfile, pod))
      ?.path;
    if (path !== undefined) podspecs.set(rootName(name), path);
    const isRefreshed = followed?.refreshedPods.includes(name);
    return { name, requirements, external: true, externalSource: externalSourceOf(pod), isRefreshed };
  };
  return {
    targets: targets.map(({ target, platform, deploymentTarget, pods }) => ({
      name: labelOf(target),
      platform: platform?.name,
      deploymentTarget,
      dependencies: pods.map(request),
    })),
    podspecs,
    lockfile: join(podfile.directory, "Podfile.lock"),
    catalog: catalogOptionsFor(project, podfile),
    followed: followed && podfile.path,
    lacksFrameworkPods: podfile.unlisted.some(({ helperCall }) => helperCall),
  };
}
