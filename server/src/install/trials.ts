// Verifies advice by resolving. Nothing here waits: an answer is undefined until the background work is done.

import type { Project, SlowQuery } from "../base/query/project.js";
import { rootName } from "../manifests/pod-name.js";
import { pessimisticOf } from "../versions/requirement.js";
import type { Version } from "../versions/version.js";
import type { Change, SimulationInput } from "./change.js";
import { resolvableAt } from "./resolvable.js";
import type { Resolution } from "./resolver/index.js";
import { chosenVersion, Simulation } from "./simulation.js";

/**
 * The resolution of a manifest with a change. It is "resolved" only if all of the manifest is known, since an
 * unknown part could rule the change out.
 */
export function resolutionWith(project: Project, path: string, change: Change): Resolution | undefined {
  const { input, incompleteReason } = resolvableAt(project, path);
  if (!input) return { status: "unknown", reason: incompleteReason };
  const resolution = project.peek(tryChange, { input, change });
  return resolution && unlessIncomplete(resolution, incompleteReason);
}

const tryChange: SlowQuery<Resolution, { input: SimulationInput; change: Change }> = async (
  project,
  { input, change },
  signal,
) => {
  const simulation = new Simulation(project, input, signal);
  return unlessIncomplete(await simulation.resolve(change), simulation.provider.incompleteReason);
};

export function unlessIncomplete(resolution: Resolution, reason: string | undefined): Resolution {
  return resolution.status === "resolved" && reason ? { status: "unknown", reason } : resolution;
}

/** New requirements by root name, which are taken together or not at all. */
export type RequirementChange = NonNullable<Change["requirements"]>;

/** As many of the changes as resolve together, merged into one. */
export function resolvableSubset(
  project: Project,
  path: string,
  changes: readonly RequirementChange[],
): RequirementChange | undefined {
  const { input, incompleteReason } = resolvableAt(project, path);
  return input && !incompleteReason ? project.peek(findSubset, { input, changes }) : new Map();
}

/** Pods often move only together, so this starts from all and leaves out those that a conflict names. */
const findSubset: SlowQuery<
  RequirementChange,
  { input: SimulationInput; changes: readonly RequirementChange[] }
> = async (project, { input, changes }, signal) => {
  const simulation = new Simulation(project, input, signal);
  const tryAll = (some: readonly RequirementChange[]) => simulation.resolve({ requirements: merged(some) });
  let kept = changes;
  while (kept.length > 0) {
    const resolution = await tryAll(kept);
    if (resolution.status === "resolved") break;
    const chains = resolution.status === "conflict" ? resolution.conflict.chains : [];
    const innocent = kept.filter(
      (change) => !chains.some(({ dependency }) => change.has(rootName(dependency.name))),
    );
    kept = innocent.length < kept.length ? innocent : [];
  }
  for (const change of changes.filter((each) => !kept.includes(each))) {
    if ((await tryAll([...kept, change])).status === "resolved") kept = [...kept, change];
  }
  return merged(simulation.provider.incompleteReason ? [] : kept);
};

function merged(changes: readonly RequirementChange[]): RequirementChange {
  return new Map(changes.flatMap((change) => [...change]));
}

/** A requirement that has been tried, and the version that it is written for. */
export interface WorkingRequirement {
  readonly requirement: string;
  readonly version: Version;
}

type WorkingRequirements = ReadonlyMap<string, WorkingRequirement>;

/**
 * For pods whose lines no version meets, the requirements with which they resolve. As the manifest fails without
 * them, it is enough that its known part resolves.
 */
export function repairedRequirements(
  project: Project,
  path: string,
  pods: readonly string[],
): WorkingRequirements | undefined {
  const { input } = resolvableAt(project, path);
  return input ? project.peek(repair, { input, pods }) : new Map();
}

const repair: SlowQuery<WorkingRequirements, { input: SimulationInput; pods: readonly string[] }> = (
  project,
  { input, pods },
  signal,
) => newestRequirements(new Simulation(project, input, signal), pods);

/** For each pod, a requirement for the newest version that fits. There are none unless a plain install then resolves. */
export async function newestRequirements(
  simulation: Simulation,
  pods: readonly string[],
): Promise<WorkingRequirements> {
  const freed = await simulation.resolve({
    requirements: new Map(pods.map((pod) => [pod, []])),
    update: pods.filter((pod) => simulation.isLocked(pod)),
  });
  const versions = pods.flatMap((pod) => {
    const version = chosenVersion(freed, pod);
    return version ? { pod, version } : [];
  });
  // The usual form may still allow the locked version, which would then stay. The narrower one rules it out.
  for (const write of versions.length > 0 ? [pessimisticOf, ({ text }: Version) => `~> ${text}`] : []) {
    const requirements = new Map(versions.map(({ pod, version }) => [pod, [write(version)]]));
    if ((await simulation.resolve({ requirements })).status === "resolved")
      return new Map(versions.map(({ pod, version }) => [pod, { requirement: write(version), version }]));
  }
  return new Map();
}
