// What the Pods view and the dependency graph show of one Podfile.

import type { Project } from "../../base/query/project.js";
import { locate, type Location } from "../../base/text/span.js";
import { installRequestAt, type TargetRequest } from "../../install/requested-pods.js";
import { isNewer, podVersionsAt, updateOf } from "../../install/updates.js";
import { type Lockfile, podsNamed } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { rootName } from "../../manifests/pod-name.js";
import { isAbstract } from "../../manifests/podfile/inheritance.js";
import { type PackageSummary, packageSummaryOf } from "../swiftpm/summary.js";
import { reactNativePodsIn } from "./framework-pods.js";
import { graphOf } from "./graph.js";

export interface Overview {
  readonly targets: readonly TargetSummary[];
  /** These are the pods of Podfile.lock, with subspecs folded into them. */
  readonly pods: readonly PodSummary[];
}

interface TargetSummary {
  readonly name: string;
  readonly at: Location;
  readonly platform: string | undefined;
  readonly pods: readonly TargetPod[];
}

interface TargetPod {
  readonly name: string;
  readonly at: Location;
  /** The framework's method that adds it. */
  readonly helper: string | undefined;
  /** The npm or pub package that has its podspec. */
  readonly library: string | undefined;
}

interface PodSummary {
  readonly name: string;
  readonly version: string;
  /** The latest release, if it is newer. */
  readonly newer: string | undefined;
  /** The version to which `pod update` would move it. */
  readonly update: string | undefined;
  readonly isDirect: boolean;
  readonly needs: readonly string[];
  readonly framework: string | undefined;
  readonly package: PackageSummary | undefined;
  /** The location is in Podfile.lock. */
  readonly at: Location | undefined;
}

/** Without `withUpdates`, no spec repo is asked and nothing is resolved. */
export function overviewOf(project: Project, path: string, withUpdates: boolean): Overview | undefined {
  const request = installRequestAt(project, path);
  if (!request) return undefined;
  const lockfile = lockfileOf(project, request.podfile);
  return {
    targets: request.targets
      .filter(({ target }) => !isAbstract(target))
      .map((target) => summarizeTarget(path, target)),
    pods: lockfile
      ? summarizePods(project, lockfile, withUpdates ? podVersionsAt(project, path) : new Map())
      : [],
  };
}

function summarizeTarget(
  path: string,
  { target, platform, deploymentTarget, pods }: TargetRequest,
): TargetSummary {
  const lines = new Map(pods.map((pod) => [rootName(pod.name), pod]));
  return {
    name: target.name ?? "…",
    at: target.declaration?.at ?? { path, start: 0, end: 0 },
    platform: platform && [platform.display, deploymentTarget].join(" ").trim(),
    pods: [...lines].map(([name, pod]) => ({
      name,
      at: pod.at,
      helper: pod.script?.helper,
      library: pod.package?.name,
    })),
  };
}

function summarizePods(
  project: Project,
  lockfile: Lockfile,
  versions: ReturnType<typeof podVersionsAt>,
): PodSummary[] {
  const graph = graphOf(lockfile);
  const reactNative = reactNativePodsIn(lockfile, graph);
  return [...graph.values()].map(({ name, version, isDirect, needs }) => {
    const pod = versions.get(name);
    const span = podsNamed(lockfile, name)[0]?.nameSpan;
    return {
      name,
      version,
      newer: isNewer(pod?.latest, pod?.locked) ? pod?.latest?.text : undefined,
      update: pod && updateOf(pod)?.text,
      isDirect,
      needs,
      framework: reactNative.has(name) ? "React Native" : undefined,
      package: packageSummaryOf(project, lockfile, name),
      at: span && locate(lockfile.path, span),
    };
  });
}
