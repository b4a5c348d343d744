// Predicts what `pod install` would do with a Podfile.

import { cached, type SlowQuery } from "../base/query/project.js";
import { labelOf } from "../manifests/podfile/inheritance.js";
import { outdatedIndexReason, releasesAheadOfIndex } from "../published/locked-releases.js";
import type { SimulationInput } from "./change.js";
import { remediesFor, type Remedy } from "./remedies.js";
import type { Chain, RequestedTarget, Resolution } from "./resolver/index.js";
import { Simulation } from "./simulation.js";
import { resolvableAt } from "./resolvable.js";
import {
  type TargetRequest,
  type RequestedPod,
  type InstallRequest,
  installRequestAt,
} from "./requested-pods.js";

export interface Prediction extends Outcome {
  readonly request: InstallRequest;
}

interface Outcome {
  readonly resolution: Resolution;
  readonly remedies: readonly Remedy[];
  /** This says why the resolution covers only the pods that are known. */
  readonly incompleteReason?: string;
  /** Of the oldest index that was used without being revalidated, in milliseconds. */
  readonly unconfirmedAge?: number;
}

/** A spec may only seem to have these conflicts when part of it is unknown. */
const NEEDS_WHOLE_SPECS = new Set([
  "no-such-subspec",
  "missing-default-subspec",
  "platform-unsupported",
  "prerelease-only",
]);

/** Returns the prediction for a Podfile. It never waits, and returns undefined while the work is under way. */
export const predictionAt = cached((project, path): Prediction | undefined => {
  const request = installRequestAt(project, path);
  if (!request || request.isPending) return undefined;
  const resolvable = resolvableAt(project, path);
  const outcome = resolvable.input
    ? project.peek(work, resolvable.input)
    : unknown(resolvable.incompleteReason);
  if (!outcome) return undefined;
  const incompleteReason = request.incompleteReason ?? outcome.incompleteReason;
  const { resolution } = outcome;
  const kind = resolution.status === "conflict" ? resolution.conflict.kind : "";
  const ahead = kind ? releasesAheadOfIndex(project, request.podfile) : [];
  // The conflict may be gone with a current index, and its remedies could lower what is locked.
  if (ahead.length > 0) return { ...unknown(outdatedIndexReason(ahead)), request };
  // A pod that no repo has may be among those that a script adds.
  const isInDoubt =
    (incompleteReason && NEEDS_WHOLE_SPECS.has(kind)) ||
    (kind === "no-such-pod" && request.podfile.unlisted.length > 0);
  return isInDoubt
    ? { ...unknown(incompleteReason ?? "a script may add the pods that are missing"), request }
    : { ...outcome, request, incompleteReason };
});

/** Returns where a chain starts in the Podfile. */
export function originOf(
  { request }: Prediction,
  { target, dependency }: Chain,
): { target?: TargetRequest; requested?: RequestedPod } {
  const asks = ({ name, requirements = [] }: RequestedPod): boolean =>
    name === dependency.name && requirements.join() === dependency.requirements.join();
  const asking = targetsNamed(request, target).find(({ pods }) => pods.some(asks));
  return { target: asking, requested: asking?.pods.find(asks) };
}

/** The Podfile's targets that a target of the resolver stands for: one, unless a name is repeated or unknown. */
export function targetsNamed({ targets }: InstallRequest, wanted: RequestedTarget): TargetRequest[] {
  return targets.filter(
    ({ target, platform, deploymentTarget }) =>
      labelOf(target) === wanted.name &&
      platform?.name === wanted.platform &&
      deploymentTarget === wanted.deploymentTarget,
  );
}

const work: SlowQuery<Outcome, SimulationInput> = async (project, input, signal) => {
  let simulation = new Simulation(project, input, signal);
  let resolution = await simulation.resolve();
  // An old index may be all that is wrong.
  if (
    resolution.status === "conflict" &&
    simulation.provider.unconfirmedAge !== undefined &&
    !input.catalog.offline
  ) {
    simulation = new Simulation(project, input, signal, true);
    resolution = await simulation.resolve();
  }
  const { incompleteReason, unconfirmedAge } = simulation.provider;
  const remedies = resolution.status === "conflict" ? await remediesFor(resolution, simulation) : [];
  return { resolution, remedies, incompleteReason, unconfirmedAge };
};

function unknown(reason: string): Outcome {
  return { resolution: { status: "unknown", reason }, remedies: [] };
}
