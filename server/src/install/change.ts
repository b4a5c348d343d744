// An edit of the Podfile or a run of `pod update`, as data that can be tried before it is offered.

import { rootName } from "../manifests/pod-name.js";
import type { ResolverInput } from "./resolver-input.js";

export interface SimulationInput extends ResolverInput {
  /** By root name, what a `podspec` directive requires of a pod that has its own line too. Editing the line leaves it. */
  readonly fixedRequirements?: ReadonlyMap<string, readonly string[]>;
}

/** Its parts combine. An empty change is a plain `pod install`. */
export interface Change {
  /** By root name, what all lines of a pod require instead. */
  readonly requirements?: ReadonlyMap<string, readonly string[]>;
  readonly added?: readonly AddedPod[];
  /** It applies to every target on that platform that has the deployment target `from`. */
  readonly platform?: { readonly name?: string; readonly from?: string; readonly to: string };
  /** The root names given to `pod update`. */
  readonly update?: readonly string[];
}

export interface AddedPod {
  /** The name includes any subspec, as in `Firebase/Auth`. */
  readonly name: string;
  readonly requirements: readonly string[];
  /** The labels of the targets that get it, as `Pods-App`, including those that inherit it. */
  readonly targets: readonly string[];
  /** The path of its podspec, for a local pod. */
  readonly podspec?: string;
}

export function changedTargets(
  { targets, fixedRequirements }: SimulationInput,
  change: Change,
): ResolverInput["targets"] {
  const { requirements, added = [], platform } = change;
  if (!requirements && added.length === 0 && !platform) return targets;
  return targets.map((target) => {
    const isRaised =
      platform && platform.name === target.platform && platform.from === target.deploymentTarget;
    const kept = target.dependencies.map((dependency) => {
      const root = rootName(dependency.name);
      const replaced = requirements?.get(root)?.concat(fixedRequirements?.get(root) ?? []);
      return replaced ? { ...dependency, requirements: replaced } : dependency;
    });
    const gained = added
      .filter((pod) => pod.targets.includes(target.name))
      .map((pod) => ({
        name: pod.name,
        requirements: pod.requirements,
        external: pod.podspec !== undefined,
      }));
    return {
      ...target,
      deploymentTarget: isRaised ? platform.to : target.deploymentTarget,
      dependencies: [...kept, ...gained],
    };
  });
}
