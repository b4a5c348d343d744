// A resolution as plain data, without positions: an edit that leaves it alone need not start the work again.

import { join } from "pathe";
import { concatenated } from "../base/groups.js";
import type { Project } from "../base/query/project.js";
import type { CatalogOptions } from "../catalog/index.js";
import type { Lockfile } from "../manifests/lockfile/index.js";
import { lockfileOf } from "../manifests/neighbors.js";
import type { Podfile } from "../manifests/podfile/index.js";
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
  /** The podspecs on disk of external pods, by root name. */
  readonly podspecs: ReadonlyMap<string, string>;
  readonly lockfile: string;
  readonly catalog: CatalogOptions;
  /** The `$globals` that podspecs will find; null for one whose value is unknown. Absent if there may be others. */
  readonly globals?: Readonly<Record<string, string | boolean | null>>;
  /** A framework's own pods may be missing from the request. */
  readonly lacksFrameworkPods: boolean;
}

interface InputTarget extends RequestedTarget {
  readonly dependencies: readonly (RequestedDependency & DeclaredPod)[];
}

export function declaredIn({ targets }: ResolverInput): DeclaredPod[] {
  return concatenated(targets.map(({ dependencies }) => dependencies));
}

export function resolverInputFor(
  project: Project,
  { podfile, targets, incompleteReason }: InstallRequest,
): ResolverInput {
  const lockfile = lockfileOf(project, podfile);
  const podspecs = new Map<string, string>();
  const request = ({
    name,
    requirements = [],
    pod,
    script,
  }: RequestedPod): RequestedDependency & DeclaredPod => {
    const origin = pod?.origin;
    if (origin?.kind === "spec-repo") return { name, requirements, source: presumedTextOf(origin.source) };
    const path = script?.podspec ?? (pod && localPodspecOf(project, podfile, pod)?.path);
    if (path !== undefined) podspecs.set(rootName(name), path);
    if (pod) return { name, requirements, external: true, externalSource: externalSourceOf(pod) };
    if (!script || script.requirements) return { name, requirements };
    return { name, requirements, external: true, externalSource: recordedSource(lockfile, name) };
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
    globals: globalsOf(podfile),
    lacksFrameworkPods: incompleteReason !== undefined && podfile.helperCalls.length > 0,
  };
}

/** A script names the same place each time. */
function recordedSource(lockfile: Lockfile | undefined, name: string): DeclaredPod["externalSource"] {
  const recorded = lockfile?.externalSources.get(rootName(name))?.value;
  return recorded ? Object.fromEntries([...recorded].map(([key, { text }]) => [key, text])) : { path: "." };
}

function globalsOf({ evaluation, targets }: Podfile): ResolverInput["globals"] {
  if (targets.some(({ hasUnreadCode }) => hasUnreadCode)) return undefined;
  return Object.fromEntries(
    [...evaluation.globals].map(([name, value]) => [
      name,
      value.kind === "string" ? value.text : value.kind === "boolean" ? value.value : null,
    ]),
  );
}
