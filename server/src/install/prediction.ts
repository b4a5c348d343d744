// What `pod install` would do with a Podfile.

import { dirname } from "pathe";
import { cached, type SlowQuery } from "../base/query/project.js";
import { confinedTo } from "../base/trust/confined.js";
import { lockfileAt, lockfileProblemsAt } from "../manifests/lockfile/index.js";
import { labelOf } from "../manifests/podfile/inheritance.js";
import { declaredIn, type ResolverInput, resolverInputFor } from "./resolver-input.js";
import { lockedSpecs } from "./locking.js";
import { CatalogSpecProvider } from "./spec-provider.js";
import { remediesFor, type Remedy } from "./remedies.js";
import { type Chain, type RequestedTarget, type Resolution, resolve } from "./resolver/index.js";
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
  /** Why a resolution is of only the pods that are known. */
  readonly incompleteReason?: string;
  /** Of the oldest index that was used without its server's word for it, in milliseconds. */
  readonly unconfirmedAge?: number;
}

/** A try at a remedy must not cost as much as the answer may. */
const STEPS_PER_REMEDY = 100_000;

/** Faults that a spec may only seem to have when part of it is unknown. */
const NEEDS_WHOLE_SPECS = new Set([
  "no-such-subspec",
  "missing-default-subspec",
  "platform-unsupported",
  "prerelease-only",
]);

/** Never waits: undefined while the work is under way. */
export const predictionAt = cached((project, path): Prediction | undefined => {
  const request = installRequestAt(project, path);
  if (!request) return undefined;
  const outcome = request.unknownReason
    ? unknown(request.unknownReason)
    : project.peek(work, resolverInputFor(project, request));
  if (!outcome) return undefined;
  const incompleteReason = request.incompleteReason ?? outcome.incompleteReason;
  const { resolution } = outcome;
  const kind = resolution.status === "conflict" ? resolution.conflict.kind : "";
  // A pod that no repo has may be among those that a script adds.
  const isInDoubt =
    (incompleteReason && NEEDS_WHOLE_SPECS.has(kind)) ||
    (kind === "no-such-pod" && request.podfile.unlisted.length > 0);
  return isInDoubt
    ? { ...unknown(incompleteReason ?? "a script may add the pods that are missing"), request }
    : { ...outcome, request, incompleteReason };
});

/** Where a chain starts in the Podfile. */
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

const work: SlowQuery<Outcome, ResolverInput> = async (project, input, signal) => {
  const { targets } = input;
  const declared = declaredIn(input);
  const lockfile = lockfileAt(project, input.lockfile);
  const [problem] = lockfileProblemsAt(project, input.lockfile);
  if (problem) return unknown(problem.message);

  const resolveWith = (
    provider: CatalogSpecProvider,
    asked: readonly RequestedTarget[],
    updating: readonly string[],
    steps?: number,
  ) => {
    const request = { targets: asked, locked: lockfile && lockedSpecs(declared, lockfile, updating) };
    return resolve(request, provider, { signal, steps, pause: () => project.machine.pause() });
  };
  let provider = new CatalogSpecProvider(project, input, lockfile, false);
  let resolution = await resolveWith(provider, targets, []);
  // An old index may be all that is wrong.
  if (resolution.status === "conflict" && provider.unconfirmedAge !== undefined && !input.catalog.offline) {
    provider = new CatalogSpecProvider(project, input, lockfile, true);
    resolution = await resolveWith(provider, targets, []);
  }
  const { incompleteReason, unconfirmedAge } = provider;
  const remedies =
    resolution.status === "conflict"
      ? await remediesFor(resolution, {
          project: confinedTo(project, dirname(input.lockfile)),
          targets,
          provider,
          hasLockfile: lockfile !== undefined,
          resolve: (asked, updating) => resolveWith(provider, asked, updating, STEPS_PER_REMEDY),
        })
      : [];
  return { resolution, remedies, incompleteReason, unconfirmedAge };
};

function unknown(reason: string): Outcome {
  return { resolution: { status: "unknown", reason }, remedies: [] };
}
