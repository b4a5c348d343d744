// What `pod lib lint` would find when it resolves a podspec's dependencies.

import { cached, type Project, type SlowQuery } from "../base/query/project.js";
import { rootName } from "../manifests/pod-name.js";
import { podspecAt } from "../manifests/podspec/index.js";
import type { Spec } from "../manifests/specification/spec.js";
import { specRepoDependenciesAt } from "../published/dependencies.js";
import { platformNamed } from "../schema/platforms.js";
import { compareSegments, parseVersion } from "../versions/version.js";
import type { SimulationInput } from "./change.js";
import { resolvableAt } from "./resolvable.js";
import type { Conflict, RequestedDependency } from "./resolver/index.js";
import { Simulation } from "./simulation.js";

/** The linter builds frameworks, so it raises a lower iOS version to this one. */
const OLDEST_IOS = "8.0";

/**
 * Returns the conflicts, whose targets are named after the spec that is linted. The linter installs each
 * library spec by itself on each of its platforms. The answer is undefined while the work is under way.
 */
export const lintConflictsAt = cached((project, path): readonly Conflict[] | undefined => {
  const podspec = podspecAt(project, path);
  const { input } = resolvableAt(project, path);
  if (!podspec?.spec || !podspec.complete || !input) return [];
  const published = new Set(specRepoDependenciesAt(project, path).map(({ root }) => root));
  const targets = new Map<string, SimulationInput["targets"][number]>();
  for (const spec of [podspec.spec, ...podspec.spec.descendants].filter(({ kind }) => kind === "library")) {
    for (const platform of spec.platforms) {
      const dependencies = outsideDependencies(spec, platform).filter(({ name }) =>
        published.has(rootName(name)),
      );
      const deploymentTarget = deploymentTargetOf(spec, platform);
      const key = JSON.stringify([platform, deploymentTarget, dependencies]);
      if (dependencies.length > 0 && deploymentTarget && !targets.has(key))
        targets.set(key, { name: spec.name, platform, deploymentTarget, dependencies });
    }
  }
  return targets.size === 0 ? [] : project.peek(resolveEach, { ...input, targets: [...targets.values()] });
});

const resolveEach: SlowQuery<Conflict[], SimulationInput> = async (project, input, signal) => {
  const conflicts: Conflict[] = [];
  for (const target of input.targets) {
    const conflict = await conflictIn(project, { ...input, targets: [target] }, signal);
    if (conflict) conflicts.push(conflict);
  }
  return conflicts;
};

async function conflictIn(
  project: Project,
  input: SimulationInput,
  signal: AbortSignal,
): Promise<Conflict | undefined> {
  const simulation = new Simulation(project, input, signal);
  let resolution = await simulation.resolve();
  // An old index may be all that is wrong.
  const mayBeStale = simulation.provider.unconfirmedAge !== undefined && !input.catalog.offline;
  if (resolution.status === "conflict" && mayBeStale)
    resolution = await new Simulation(project, input, signal, true).resolve();
  return resolution.status === "conflict" ? resolution.conflict : undefined;
}

/** Returns what the spec needs of other pods, either itself or through other specs of its own pod. */
function outsideDependencies(start: Spec, platform: string): RequestedDependency[] {
  const found = new Map<string, RequestedDependency>();
  const specs = new Set([start]);
  for (const spec of specs) {
    for (const { name, requirements } of spec.dependencies(platform)) {
      const own = spec.find(name);
      if (own) specs.add(own);
      else found.set([name, ...requirements].join(), { name, requirements });
    }
  }
  return [...found.values()];
}

/** The answer is undefined for a platform or version that is malformed, which has a finding of its own. */
function deploymentTargetOf(spec: Spec, platform: string): string | undefined {
  const known = platformNamed(platform);
  const version = known && parseVersion(spec.deploymentTarget(platform) ?? known.defaultVersion);
  const floor = platform === "ios" ? parseVersion(OLDEST_IOS) : undefined;
  return version && floor && compareSegments(version, floor) < 0 ? floor.text : version?.text;
}
