// A resolution as plain data, without positions: an edit that leaves it alone need not start the work again.

import { join } from "pathe";
import type { Project } from "../base/project.js";
import { lockfileOf } from "../manifests/neighbours.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { localPodspecOf } from "../manifests/podfile/local-podspecs.js";
import { rootName } from "../manifests/spec/spec.js";
import { textOf } from "../manifests/statement.js";
import { type DeclaredPod, declaredPod } from "./locking.js";
import type { RequestedTarget } from "./resolver/index.js";
import { type PlainCatalogOptions, plainOptions } from "./shelves.js";
import { catalogOptionsFor } from "./sources.js";
import type { Wish, Wishes } from "./wishes.js";

export interface Job {
  /** In the order of the wishes' targets. */
  readonly targets: readonly RequestedTarget[];
  readonly declared: readonly DeclaredPod[];
  /** The podspecs on disk of external pods, by root name. */
  readonly podspecs: readonly (readonly [string, string])[];
  readonly lockfile: string;
  readonly catalog: PlainCatalogOptions;
  /** The `$globals` that podspecs will find; null for one whose value is unknown. Absent if there may be others. */
  readonly globals?: Readonly<Record<string, string | boolean | null>>;
  /** A framework's own pods may be missing from the request. */
  readonly lacksFrameworkPods: boolean;
}

export function jobFor(project: Project, { podfile, targets, shortfall }: Wishes): Job {
  const lockfile = lockfileOf(project, podfile);
  const all = [...new Set(targets.flatMap(({ wishes }) => wishes))];
  const podspecs = all.flatMap(({ name, pod, script }) => {
    const path = script?.podspec ?? (pod && localPodspecOf(project, podfile, pod)?.path);
    return path === undefined ? [] : [[rootName(name), path] as const];
  });
  const declare = (wish: Wish): DeclaredPod => {
    if (!wish.script || wish.script.requirements) return declaredPod(wish);
    // A script names the same place each time.
    const recorded = lockfile?.externalSources.get(rootName(wish.name))?.value ?? [
      ["path", { text: "." }] as const,
    ];
    return {
      name: wish.name,
      requirements: [],
      externalSource: Object.fromEntries([...recorded].map(([key, { text }]) => [key, text])),
    };
  };
  return {
    targets: targets.map(({ target, platform, deploymentTarget, wishes }) => ({
      name: target.name ?? "",
      platform: platform?.name,
      deploymentTarget,
      dependencies: wishes.map(({ name, requirements = [], pod, script }) => ({
        name,
        requirements,
        source: pod?.origin.kind === "spec-repo" ? textOf(pod.origin.source) : undefined,
        external: (pod ? pod.origin.kind !== "spec-repo" : script && !script.requirements) || undefined,
      })),
    })),
    declared: all.map(declare),
    podspecs,
    lockfile: join(podfile.directory, "Podfile.lock"),
    catalog: plainOptions(catalogOptionsFor(project, podfile)),
    globals: globalsOf(podfile),
    lacksFrameworkPods: shortfall !== undefined && podfile.helperCalls.length > 0,
  };
}

function globalsOf({ evaluation, targets }: Podfile): Job["globals"] {
  if (targets.some(({ hasUnreadCode }) => hasUnreadCode)) return undefined;
  return Object.fromEntries(
    [...evaluation.globals].map(([name, value]) => [
      name,
      value.kind === "string" ? value.text : value.kind === "boolean" ? value.value : null,
    ]),
  );
}
