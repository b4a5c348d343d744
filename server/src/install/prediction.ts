// What `pod install` would do with a Podfile.

import { cached, type SlowQuery } from "../base/project.js";
import { lockfileAt, lockfileProblemsAt } from "../manifests/lockfile/index.js";
import { declaredIn, type Job, jobFor } from "./job.js";
import { lockedSpecs } from "./locking.js";
import { Provider } from "./provider.js";
import { remediesFor, type Remedy } from "./remedies.js";
import { type Chain, type RequestedTarget, type Resolution, resolve } from "./resolver/index.js";
import { type TargetWishes, type Wish, type Wishes, wishesAt } from "./wishes.js";

export interface Prediction extends Outcome {
  readonly wishes: Wishes;
}

interface Outcome {
  readonly resolution: Resolution;
  /** The very objects that the resolution's chains refer to, in the order of the wishes' targets. */
  readonly targets: readonly RequestedTarget[];
  readonly remedies: readonly Remedy[];
  /** Why a resolution is of only the pods that are known. */
  readonly shortfall?: string;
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
  const wishes = wishesAt(project, path);
  if (!wishes) return undefined;
  const outcome = wishes.obstacle
    ? unknown(wishes.obstacle)
    : project.peek(work, JSON.stringify(jobFor(project, wishes)));
  if (!outcome) return undefined;
  const shortfall = wishes.shortfall ?? outcome.shortfall;
  const { resolution } = outcome;
  const kind = resolution.status === "conflict" ? resolution.conflict.kind : "";
  // A pod that no repo has may be among those that a script adds.
  const isInDoubt =
    (shortfall && NEEDS_WHOLE_SPECS.has(kind)) ||
    (kind === "no-such-pod" && wishes.podfile.unlisted.length > 0);
  return isInDoubt
    ? { ...unknown(shortfall ?? "a script may add the pods that are missing"), wishes }
    : { ...outcome, wishes, shortfall };
});

/** Where a chain starts in the Podfile. */
export function originOf(
  { wishes, targets }: Prediction,
  { target, dependency }: Chain,
): { target?: TargetWishes; wish?: Wish } {
  const asking = wishes.targets[targets.indexOf(target)];
  return { target: asking, wish: asking?.wishes[target.dependencies.indexOf(dependency)] };
}

const work: SlowQuery<Outcome> = async (project, key, signal) => {
  const job = JSON.parse(key) as Job;
  const { targets } = job;
  const declared = declaredIn(job);
  const lockfile = lockfileAt(project, job.lockfile);
  const [problem] = lockfileProblemsAt(project, job.lockfile);
  if (problem) return unknown(problem.message);

  const resolveWith = (
    provider: Provider,
    asked: readonly RequestedTarget[],
    updating: readonly string[],
    steps?: number,
  ) => {
    const request = { targets: asked, locked: lockfile && lockedSpecs(declared, lockfile, updating) };
    return resolve(request, provider, { signal, steps, pause: () => project.machine.pause() });
  };
  let provider = new Provider(project, job, lockfile, false);
  let resolution = await resolveWith(provider, targets, []);
  // An old index may be all that is wrong.
  if (resolution.status === "conflict" && provider.unconfirmedAge !== undefined && !job.catalog.offline) {
    provider = new Provider(project, job, lockfile, true);
    resolution = await resolveWith(provider, targets, []);
  }
  const { shortfall, unconfirmedAge } = provider;
  const remedies =
    resolution.status === "conflict"
      ? await remediesFor(resolution, {
          project,
          targets,
          provider,
          hasLockfile: lockfile !== undefined,
          resolve: (asked, updating) => resolveWith(provider, asked, updating, STEPS_PER_REMEDY),
        })
      : [];
  return { resolution, targets, remedies, shortfall, unconfirmedAge };
};

function unknown(reason: string): Outcome {
  return { resolution: { status: "unknown", reason }, targets: [], remedies: [] };
}
