// This is what CocoaPods does with the versions that it has chosen: it hands specs to targets, and checks them.
import { effectiveValue } from "../../manifests/specification/attribute.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { parseRequirements, printDependency } from "../../versions/requirement.js";
import { chainOf, type Demand, higherTargetNeeded, needOf } from "./demand.js";
import type { RequestedTarget } from "./request.js";
import type { Conflict, DeploymentTargetConflict, ResolvedSpec } from "./resolution.js";
import type { State } from "./state.js";

/** A use is a spec in a target, by way of dependencies that hold on the target's platform. */
export interface Use {
  readonly spec: Spec;
  readonly version: string;
  readonly demand: Demand;
}

export function resolvedSpecs(state: State): ResolvedSpec[] {
  const uses = new Map(allUses(state).map((use) => [use.spec.name, use]));
  return [...uses.values()]
    .map(({ spec, version }) => {
      const printed = spec
        .dependencies()
        .map(({ name, requirements }) => printDependency(name, parseRequirements(requirements) ?? []));
      return { name: spec.name, version, dependencies: [...new Set(printed)].sort(inLockfileOrder), spec };
    })
    .sort((a, b) => inLockfileOrder(`${a.name} (`, `${b.name} (`));
}

export function usesIn(target: RequestedTarget, state: State): Use[] {
  const uses = new Map<string, Use>();
  const waiting = state.demands.filter((demand) => !demand.parent && demand.target === target);
  for (const demand of waiting) {
    const [use] = uses.has(demand.name) ? [] : useOf(demand, state);
    if (!use) continue;
    uses.set(demand.name, use);

    // Targets on one platform share their demands in the search, so each gets a chain of its own here.
    const parent = { demand, version: state.choices.get(demand.pod)?.version ?? 0 };
    for (const { name, requirements } of use.spec.dependencies(target.platform)) {
      const like = state.needs.get(needOf(name, target));
      const constraint = like?.pod.constraint(like.pod === demand.pod ? [] : requirements);
      if (like && constraint)
        waiting.push({ ...like, constraint, target, dependency: demand.dependency, parent });
    }
  }
  return [...uses.values()];
}

/** Returns the faults that make CocoaPods fail without trying other versions. */
export function faultsOf(uses: readonly Use[], state: State): Conflict[] {
  return [
    ...allUses(state).flatMap(missingDefaultSubspec),
    ...uses.flatMap(unsupportedPlatform),
    ...uses.flatMap((use) => testSpecDependency(use, state)),
  ];
}

/** Only a locked spec can have got this far with such a need. */
export function lockedTooNew({ spec, version, demand }: Use): DeploymentTargetConflict[] {
  const needed = higherTargetNeeded(spec, demand.target);
  if (needed === undefined) return [];
  return [{ kind: "deployment-target", ...concerning(demand), spec: spec.name, version, needed }];
}

function missingDefaultSubspec({ spec, version, demand }: Use): Conflict[] {
  const subspec = spec.defaultSubspecNames.find((name) => !spec.find(name));
  return subspec ? [{ kind: "missing-default-subspec", ...concerning(demand), subspec, version }] : [];
}

function unsupportedPlatform({ spec, version, demand }: Use): Conflict[] {
  const { platform } = demand.target;
  if (!platform || spec.supports(platform)) return [];
  return [
    {
      kind: "platform-unsupported",
      ...concerning(demand),
      spec: spec.name,
      version,
      supported: spec.platforms,
    },
  ];
}

function testSpecDependency({ spec, demand }: Use, state: State): Conflict[] {
  const { platform } = demand.target;
  const host = spec.kind === "test" ? effectiveValue(spec, "app_host_name", platform) : undefined;
  return spec.dependencies(platform).flatMap(({ name }): Conflict[] => {
    const used = state.needs.get(needOf(name, demand.target));
    const specKind = used && state.specFor(used)?.kind;
    if (!specKind || specKind === "library" || (specKind === "app" && name === host)) return [];
    return [
      { kind: "test-spec-dependency", ...concerning(demand), spec: name, specKind, dependent: spec.name },
    ];
  });
}

function allUses(state: State): Use[] {
  return [...state.needs.values()].flatMap((demand) => useOf(demand, state));
}

function useOf(demand: Demand, state: State): Use[] {
  const spec = state.specFor(demand);
  const choice = state.choices.get(demand.pod);
  return spec && choice ? [{ spec, version: demand.pod.version(choice.version), demand }] : [];
}

function concerning(demand: Demand): Pick<Conflict, "pod" | "chains"> {
  return { pod: demand.pod.name, chains: [chainOf(demand)] };
}

function inLockfileOrder(a: string, b: string): number {
  return a.toLowerCase() < b.toLowerCase() ? -1 : 1;
}
