// Tries a new pod in a Podfile, and finds the requirement to write for it.

import type { Project, SlowQuery } from "../base/query/project.js";
import { rootName } from "../manifests/pod-name.js";
import { pessimisticOf } from "../versions/requirement.js";
import type { AddedPod, SimulationInput } from "./change.js";
import { resolvableAt } from "./resolvable.js";
import type { Resolution } from "./resolver/index.js";
import { chosenVersion, Simulation } from "./simulation.js";

/** Without `requirements`, the pod gets one for the newest version that fits. */
export type WantedPod = Omit<AddedPod, "requirements"> & { readonly requirements?: readonly string[] };

export interface Addition {
  /** Those with which the resolution was made. */
  readonly requirements: readonly string[];
  readonly resolution: Resolution;
  /** Why the resolution is of only the pods that are known. */
  readonly incompleteReason?: string;
  /** The resolution is a conflict that the Podfile has without the pod too. */
  readonly failsAlready?: boolean;
}

/** Returns how a pod would be added. It never waits, and returns undefined while the work is under way. */
export function additionTo(project: Project, path: string, pod: WantedPod): Addition | undefined {
  const { input, incompleteReason } = resolvableAt(project, path);
  const unknown = (reason: string): Addition => ({
    requirements: pod.requirements ?? [],
    resolution: { status: "unknown", reason },
  });
  if (!input) return unknown(incompleteReason);
  if (!input.targets.some(({ name }) => pod.targets.includes(name))) return unknown("no target would get it");
  const addition = project.peek(tryAddition, { input, pod });
  return addition && { ...addition, incompleteReason: incompleteReason ?? addition.incompleteReason };
}

const tryAddition: SlowQuery<Addition, { input: SimulationInput; pod: WantedPod }> = async (
  project,
  { input, pod },
  signal,
) => {
  const simulation = new Simulation(project, input, signal);
  const tryWith = async (requirements: readonly string[]): Promise<Addition> => ({
    requirements,
    resolution: await simulation.resolve({ added: [{ ...pod, requirements }] }),
    incompleteReason: simulation.provider.incompleteReason,
  });

  const asAsked = await tryWith(pod.requirements ?? []);
  if (asAsked.resolution.status === "conflict") {
    const without = await simulation.resolve();
    return without.status === "conflict" ? { ...asAsked, resolution: without, failsAlready: true } : asAsked;
  }
  const version = pod.requirements ? undefined : chosenVersion(asAsked.resolution, rootName(pod.name));
  return version ? tryWith([pessimisticOf(version)]) : asAsked;
};
