// What `pod lib lint` would find when it resolves a podspec's dependencies.

import { pacer } from "../base/query/pacer.js";
import { cached, type Project, type SlowQuery } from "../base/query/project.js";
import { rootName } from "../manifests/pod-name.js";
import { podspecAt } from "../manifests/podspec/index.js";
import { outlineJsonOf } from "../manifests/specification/dependencies.js";
import type { JsonObject } from "../manifests/specification/json.js";
import { type Spec, specFromJson } from "../manifests/specification/spec.js";
import { specRepoDependenciesAt } from "../published/dependencies.js";
import { platformNamed } from "../schema/platforms.js";
import { compareSegments, parseVersion } from "../versions/version.js";
import type { SimulationInput } from "./change.js";
import { surroundingsOf } from "./resolvable.js";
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
  if (!podspec?.spec || !podspec.complete) return [];
  const published = specRepoDependenciesAt(project, path).map(({ root }) => root);
  if (published.length === 0) return [];
  const outline = outlineJsonOf(podspec.spec);
  return project.peek(lint, { outline, published, surroundings: surroundingsOf(project, podspec) });
});

/** An edit that leaves all of this alone does not start the work again. */
interface LintInput {
  readonly outline: JsonObject;
  /** These are the root names of the dependencies that come from spec repos. */
  readonly published: readonly string[];
  readonly surroundings: Omit<SimulationInput, "targets">;
}

const lint: SlowQuery<Conflict[], LintInput> = async (
  project,
  { outline, published, surroundings },
  signal,
) => {
  const root = specFromJson(outline);
  const pace = pacer(project.machine, signal);
  const conflicts: Conflict[] = [];
  for (const target of root ? distinctTargetsOf(root, new Set(published)) : []) {
    await pace();
    const conflict = await conflictIn(project, { ...surroundings, targets: [target] }, signal);
    if (conflict) conflicts.push(conflict);
  }
  return conflicts;
};

function* distinctTargetsOf(
  root: Spec,
  published: ReadonlySet<string>,
): Generator<SimulationInput["targets"][number]> {
  const seen = new Set<string>();
  for (const spec of [root, ...root.descendants]) {
    for (const platform of spec.platforms) {
      const dependencies = outsideDependencies(spec, platform).filter(({ name }) =>
        published.has(rootName(name)),
      );
      const deploymentTarget = lintedVersionOf(spec, platform);
      const key = JSON.stringify([platform, deploymentTarget, dependencies]);
      if (dependencies.length === 0 || !deploymentTarget || seen.has(key)) continue;
      seen.add(key);
      yield { name: spec.name, platform, deploymentTarget, dependencies };
    }
  }
}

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
function lintedVersionOf(spec: Spec, platform: string): string | undefined {
  const known = platformNamed(platform);
  const version = known && parseVersion(spec.deploymentTarget(platform) ?? known.defaultVersion);
  const floor = platform === "ios" ? parseVersion(OLDEST_IOS) : undefined;
  return version && floor && compareSegments(version, floor) < 0 ? floor.text : version?.text;
}
