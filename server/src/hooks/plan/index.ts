// What CocoaPods has worked out by the time that it calls the first hook.

import type { Project } from "../../base/query/project.js";
import type { Prediction } from "../../install/prediction.js";
import type { TargetRequest } from "../../install/requested-pods.js";
import { integratesTargets, type UserTarget, userTargetOf } from "../../install/xcode-targets.js";
import { type Podfile, podfileAt } from "../../manifests/podfile/index.js";
import {
  isAbstract,
  labelOf,
  linkageOf,
  nearestDirective,
  UNKNOWN,
} from "../../manifests/podfile/inheritance.js";
import { entriesOf, entryNamed, textOf } from "../../manifests/statement.js";
import { isTruthy } from "../../ruby/values/value.js";
import { type BuildType, type PodVariant, podVariantsOf, typicalPod } from "./pod-variants.js";

export interface InstallPlan {
  readonly podfile: Podfile;
  /** If some pods or their podspecs are unknown, the last is a typical pod without a name. */
  readonly pods: readonly PodVariant[];
  readonly aggregates: readonly Aggregate[];
  /** No pod is missing from `pods` in any environment, although its podspec may be unknown. */
  readonly namesAllPods: boolean;
  /** The options of `install!`. Each is undefined if it is unknown. */
  readonly integrates: boolean | undefined;
  readonly skipsProjects: boolean | undefined;
  readonly hasProjectPerPod: boolean | undefined;
}

/** A concrete target of the Podfile, for which CocoaPods generates `Pods-<name>`. */
export interface Aggregate {
  readonly label: string | undefined;
  readonly request: TargetRequest;
  readonly buildType: BuildType | undefined;
  /** Absent if the Xcode project cannot be read. */
  readonly user: UserTarget | undefined;
  /** Those of the user's target. Without one, Debug, Release and what the `project` line maps. */
  readonly configurations: ReadonlyMap<string, ConfigurationType>;
}

export type ConfigurationType = "debug" | "release";

export function planOf(project: Project, prediction: Prediction): InstallPlan {
  const { request, resolution, incompleteReason } = prediction;
  const { podfile } = request;
  const concrete = request.targets.filter(({ target }) => !isAbstract(target));
  const hasPlugins = podfile.plugins.length > 0;
  const isWhole = resolution.status === "resolved" && !incompleteReason && !hasPlugins;
  const isRenamed = installOption(podfile, "deduplicate_targets", true) !== true;
  const known = podVariantsOf(project, prediction).map((pod): PodVariant => {
    const label = isRenamed ? undefined : pod.label;
    // Plugins swap sources for binaries, and choose how each pod is linked.
    return hasPlugins ? { ...pod, label, buildType: undefined, language: "unknown" } : { ...pod, label };
  });
  const hasTestTargets =
    resolution.status === "resolved" && resolution.specs.some(({ spec }) => spec.kind !== "library");
  const knowsAllTargets = isWhole && !hasTestTargets && known.every(({ specs }) => specs);
  return {
    podfile,
    pods: knowsAllTargets ? known : [...known, typicalPod(concrete)],
    aggregates: concrete.map((target) => aggregateFor(project, podfile, target)),
    namesAllPods: isWhole && !hasOptionalParts(project, podfile),
    integrates: integratesTargets(podfile),
    skipsProjects: installOption(podfile, "skip_pods_project_generation", false),
    hasProjectPerPod: installOption(podfile, "generate_multiple_pod_projects", false),
  };
}

/** Whether another environment may have pods or targets that this one lacks. */
function hasOptionalParts(project: Project, { path }: Podfile): boolean {
  const { pods = [], targets = [] } = podfileAt(project, path) ?? {};
  return [...pods, ...targets].some(({ reach }) => reach === "skipped");
}

/** A switch of `install!`. Undefined if it is unknown. */
export function installOption({ root }: Podfile, name: string, fallback: boolean): boolean | undefined {
  const line = root.directives.findLast((directive) => directive.name === "install!");
  const options = line?.args[1];
  if (options?.value.kind === "unknown") return undefined;
  const given = entryNamed(options, name)?.value.value;
  if (!given) return fallback;
  return given.kind === "unknown" || line?.reach !== "taken" ? undefined : isTruthy(given);
}

function aggregateFor(project: Project, podfile: Podfile, request: TargetRequest): Aggregate {
  const { target } = request;
  const user = userTargetOf(project, podfile, target);
  const line = nearestDirective(target, "project", "xcodeproj");
  const mapping = line === UNKNOWN ? [] : entriesOf(line?.args[1]);
  const names = user?.native.configurations.map(({ name }) => name) ?? ["Debug", "Release"];
  const configurations = new Map<string, ConfigurationType>(
    names.map((name) => [name, name === "Debug" ? "debug" : "release"]),
  );
  for (const { name, value } of mapping) {
    if (name !== undefined) configurations.set(name, textOf(value) === "debug" ? "debug" : "release");
  }
  const linkage = linkageOf(target);
  return {
    label: labelOf(target).includes("?") ? undefined : labelOf(target),
    request,
    buildType: linkage === UNKNOWN ? undefined : `static_${linkage.packaging}`,
    user,
    configurations,
  };
}
