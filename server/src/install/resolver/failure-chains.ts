// Turns the search's proofs into reasons that a person can act on.
import type { Budget } from "./budget.js";
import { allowedBy, chainOf, isInternal } from "./demand.js";
import { diagnose } from "./classify-conflict.js";
import type { Cause, Nogood } from "./nogood.js";
import type { PodLoader } from "./pod-loader.js";
import type { Conflict, Conflicted, HeldBack } from "./resolution.js";
import type { State } from "./state.js";
import { has, newest, only } from "./version-set.js";

const MAX_FINDINGS = 300;
const MAX_REASONS = 8;

export async function explainFailure(nogood: Nogood, pods: PodLoader, budget: Budget): Promise<Conflicted> {
  const findings = findingsOf(nogood);
  const total: Conflict[] = [];
  // A deployment target that rules out only the newer versions is not the reason, but raising it may be a remedy.
  const partial: Conflict[] = [];
  for (const finding of findings) {
    await budget.spend();
    if (finding.kind === "cycle") {
      const { entry, specs } = finding;
      total.push({ kind: "cycle", pod: entry.pod.name, chains: [chainOf(entry)], specs });
      continue;
    }
    const conflict = await diagnose(finding, finding.pod.all, pods);
    if (conflict) total.push(conflict);
    else if (finding.chosen !== undefined) {
      const ofChosen = await diagnose(finding, only(finding.chosen), pods);
      if (ofChosen?.kind === "deployment-target") partial.push(ofChosen);
    }
  }

  const [conflict = noCombination(nogood, findings), ...others] = distinct(total, gistOf);
  return {
    status: "conflict",
    conflict,
    others: distinct([...others.slice(0, MAX_REASONS), ...partial], gistOf),
  };
}

export async function explainHeldBack(state: State, pods: PodLoader, budget: Budget): Promise<HeldBack[]> {
  const held: HeldBack[] = [];
  for (const [pod, { version, passedOver, prereleasesAdmitted }] of state.choices) {
    const demands = state.demandsOn(pod);
    const best = newest(
      allowedBy(pod, demands) & pod.pinned & (prereleasesAdmitted ? pod.all : pod.releases),
    );
    const nogood = best > version && passedOver.find(({ versions }) => has(versions.get(pod) ?? 0n, best));
    if (!nogood || !demands[0]) continue;

    for (const finding of findingsOf(nogood)) {
      await budget.spend();
      if (finding.kind === "cycle") break;
      const cause = await diagnose(finding, finding.pod === pod ? only(best) : finding.pod.all, pods);
      if (cause?.kind === "deployment-target") {
        const chain = chainOf(demands[0]);
        held.push({ pod: pod.name, version: pod.version(version), newest: pod.version(best), chain, cause });
      }
      if (cause) break;
    }
  }
  return held;
}

/** Returns the causes, each before those that it depends on, and those about newer versions first. */
function findingsOf(nogood: Nogood): Cause[] {
  const seen = new Set<Nogood>();
  const waiting = [nogood];
  for (let next = waiting.pop(); next && seen.size < MAX_FINDINGS; next = waiting.pop()) {
    if (seen.has(next)) continue;
    seen.add(next);
    waiting.push(...next.causes.toReversed());
  }
  return [...seen].map(({ finding }) => finding);
}

function noCombination({ finding }: Nogood, findings: readonly Cause[]): Conflict {
  const demands = findings.flatMap((each) => (each.kind === "clash" ? each.demands : []));
  const telling = demands.filter(
    (demand) => !isInternal(demand) && (!demand.parent || demand.constraint.allowed !== demand.pod.all),
  );
  const chains = distinct(telling.map(chainOf), ({ steps }) => JSON.stringify(steps)).slice(0, MAX_REASONS);
  const { pod } = finding.kind === "clash" ? finding : finding.entry;
  return { kind: "no-combination", pod: pod.name, chains };
}

function gistOf(conflict: Conflict): string {
  return `${conflict.kind} ${conflict.pod} ${conflict.kind === "deployment-target" ? conflict.needed : ""}`;
}

/** Keeps the first of each key. */
function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const kept = new Map<string, T>();
  for (const item of items) if (!kept.has(keyOf(item))) kept.set(keyOf(item), item);
  return [...kept.values()];
}
