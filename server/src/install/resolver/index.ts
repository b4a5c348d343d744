import { Budget, GaveUp } from "./budget.js";
import { explainFailure, explainHeldBack } from "./failure-chains.js";
import { PodLoader } from "./pod-loader.js";
import type { ResolveOptions, ResolveRequest, SpecProvider } from "./request.js";
import type { Resolution } from "./resolution.js";
import { Search } from "./search.js";
import { faultsOf, lockedTooNew, resolvedSpecs, usesIn } from "./solution.js";
import type { State } from "./state.js";

export type * from "./request.js";
export type * from "./resolution.js";

/** Returns the versions that `pod install` would choose, or why it would fail. */
export async function resolve(
  request: ResolveRequest,
  provider: SpecProvider,
  options: ResolveOptions = {},
): Promise<Resolution> {
  try {
    return await resolveWithin(new Budget(options), request, new PodLoader(request, provider));
  } catch (error) {
    if (error instanceof GaveUp) return { status: "unknown", reason: error.message };
    throw error;
  }
}

async function resolveWithin(budget: Budget, request: ResolveRequest, pods: PodLoader): Promise<Resolution> {
  const search = new Search(pods, budget);
  const nogood = await search.run(request.targets);
  if (nogood) {
    // What could not be read can only add requirements, but one of those might let in a prerelease.
    if (search.unreadable && nogood.releasesOnly.size > 0) throw new GaveUp(search.unreadable);
    return explainFailure(nogood, pods, budget);
  }

  const { state } = search;
  giveUpIfIncomplete(state);
  const targets = request.targets.map((target) => ({ target, uses: usesIn(target, state) }));
  const allUses = targets.flatMap(({ uses }) => uses);
  const [conflict, ...others] = faultsOf(allUses, state);
  if (conflict) return { status: "conflict", conflict, others };

  return {
    status: "resolved",
    specs: resolvedSpecs(state),
    targets: targets.map(({ target, uses }) => ({ target, specs: uses.map(({ spec }) => spec.name) })),
    heldBack: await explainHeldBack(state, pods, budget),
    lockedTooNew: allUses.flatMap(lockedTooNew),
  };
}

function giveUpIfIncomplete(state: State): void {
  for (const pod of state.demandsByPod.keys()) {
    const spec = state.choices.get(pod)?.spec;
    const reason = spec && "unknown" in spec ? spec.unknown : pod.source.unreadable;
    if (reason !== undefined) throw new GaveUp(reason);
  }
}
