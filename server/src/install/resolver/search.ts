import type { Spec, SpecDependency } from "../../manifests/specification/spec.js";
import { type Budget, GaveUp } from "./budget.js";
import { findCycle } from "./cycle.js";
import {
  admitsPrereleases,
  allowedBy,
  type Demand,
  higherTargetNeeded,
  isInternal,
  needOf,
} from "./demand.js";
import { Nogood } from "./nogood.js";
import { nextPod } from "./order.js";
import type { PodVersions } from "./pod-versions.js";
import type { PodLoader } from "./pod-loader.js";
import type { RequestedTarget } from "./request.js";
import { type Choice, State } from "./state.js";
import { has, newest, newestFirst, olderThan, only, type VersionSet } from "./version-set.js";

/** The outcome is undefined if all demands are met. The state then holds the solution. */
type Outcome = Promise<Nogood | undefined>;

type Origin = Pick<Demand, "target" | "dependency" | "parent">;
type Wanted = Pick<SpecDependency, "name" | "requirements">;

const MAX_PREFETCHED = 8;

/**
 * Chooses one pod at a time, newest version first, as CocoaPods does. A failure comes back as a nogood:
 * choices that it does not mention are not tried again, and it is kept, so that no failure is worked out twice.
 */
export class Search {
  readonly state = new State();
  /** This says why something that the search looked at, in any branch, could not be read. */
  unreadable: string | undefined;
  private readonly learned = new Map<PodVersions, Nogood[]>();
  private readonly conflicted = new Set<PodVersions>();

  constructor(
    private readonly pods: PodLoader,
    private readonly budget: Budget,
  ) {}

  async run(targets: readonly RequestedTarget[]): Outcome {
    this.pods.prefetchLocked();
    await this.demand(
      targets.flatMap((target) =>
        target.dependencies.map(
          (dependency) => [dependency, { target, dependency, parent: undefined }] as const,
        ),
      ),
    );
    return this.chooseNext();
  }

  private async chooseNext(): Outcome {
    await this.budget.spend();
    const pod = nextPod(this.state, this.conflicted);
    if (!pod) return findCycle(this.state);

    const position = this.state.demands.length;
    const demands = [...this.state.demandsOn(pod)];
    const prereleasesAdmitted = demands.some(admitsPrereleases);
    const learned = this.learned.get(pod) ?? [];
    this.learned.set(pod, learned);
    await this.budget.spend(learned.length);

    const passedOver: Nogood[] = [];
    let left = allowedBy(pod, demands) & pod.pinned & (prereleasesAdmitted ? pod.all : pod.releases);
    const ruleOut = (nogood: Nogood): void => {
      left &= ~(nogood.versions.get(pod) ?? 0n);
      passedOver.push(nogood);
    };
    for (const nogood of learned) {
      if (left & (nogood.versions.get(pod) ?? 0n) && nogood.holds(this.state, pod)) ruleOut(nogood);
    }

    for (let failures = 0; left !== 0n; failures++) {
      prefetch(pod, left, failures);
      const version = newest(left);
      const choice = { version, spec: await pod.spec(version), position, prereleasesAdmitted, passedOver };
      const nogood = await this.attempt(pod, choice, [...demands]);
      if (!nogood?.versions.has(pod)) return nogood;
      learned.push(nogood);
      ruleOut(nogood);
    }
    this.conflicted.add(pod);
    return exhausted(pod, demands, passedOver);
  }

  /** Carries on with a choice, and takes it back if that fails. */
  private async attempt(pod: PodVersions, choice: Choice, agenda: Demand[]): Outcome {
    const { choices, demands } = this.state;
    const position = demands.length;
    const previous = choices.get(pod);
    choices.set(pod, choice);
    this.conflicted.delete(pod);

    const nogood = await this.serve(agenda);
    if (!nogood) return undefined;
    nogood.traceBack(this.state, position);
    this.state.truncate(position);
    if (previous) choices.set(pod, previous);
    else choices.delete(pod);
    return nogood;
  }

  /** Meets the demands on pods that have their version. The agenda grows as it goes. */
  private async serve(agenda: Demand[]): Outcome {
    for (const [index, demand] of agenda.entries()) {
      await this.budget.spend();
      const choice = this.state.choices.get(demand.pod);
      if (!choice) continue;
      if ("unknown" in choice.spec) this.unreadable ??= choice.spec.unknown;

      if (!this.meets(choice, demand)) {
        const nogood = this.clash(choice, demand);
        return this.stepDown(demand, choice, agenda.slice(index), nogood);
      }
      const spec = this.state.needs.get(demand.need) === demand && this.state.specFor(demand);
      if (!spec) continue;
      const { target, dependency } = demand;
      const origin = { target, dependency, parent: { demand, version: choice.version } };
      agenda.push(...(await this.demand(spec.dependencies().map((wanted) => [wanted, origin] as const))));
    }
    return this.chooseNext();
  }

  private async demand(dependencies: readonly (readonly [Wanted, Origin])[]): Promise<Demand[]> {
    const loaded = await Promise.all(
      dependencies.map(async ([wanted, origin]) => ({
        wanted,
        origin,
        pod: await this.pods.of(wanted.name),
      })),
    );
    return loaded.map(({ wanted: { name, requirements }, origin, pod }) => {
      // Specs of one pod share its version, whatever they ask of each other.
      const constraint = pod.constraint(origin.parent?.demand.pod === pod ? [] : requirements);
      if (!constraint) {
        const author = origin.parent ? `The podspec of ${origin.parent.demand.pod.name}` : "The Podfile";
        throw new GaveUp(`${author} has a malformed requirement for ${name}.`);
      }
      const position = this.state.demands.length;
      const demand = { name, pod, constraint, ...origin, need: needOf(name, origin.target), position };
      this.state.add(demand);
      this.unreadable ??= pod.source.unreadable;
      if (!this.state.choices.has(pod)) {
        const likely = constraint.allowed & pod.plausible;
        pod.prefetch(newest(constraint.namesPrerelease ? likely : likely & pod.releases));
      }
      return demand;
    });
  }

  private meets({ version, spec: root }: Choice, { name, constraint, target }: Demand): boolean {
    if (!has(constraint.allowed, version)) return false;
    if ("unknown" in root) return true;
    const spec = root.find(name);
    return spec !== undefined && (higherTargetNeeded(spec, target) === undefined || this.pods.isLocked(name));
  }

  private clash({ version, prereleasesAdmitted }: Choice, demand: Demand): Nogood {
    const { pod, constraint } = demand;
    const demands = [...this.state.demandsOn(pod)];
    const nogood = new Nogood({ kind: "clash", pod, demands, chosen: version, prereleasesAdmitted });
    if (has(constraint.allowed, version)) {
      nogood.needs.add(demand.need);
      nogood.addVersions(pod, only(version));
    } else {
      nogood.addOriginOf(demand);
      nogood.addVersions(pod, pod.all & ~constraint.allowed);
    }
    this.conflicted.add(pod);
    return nogood;
  }

  /**
   * CocoaPods keeps versions with the same dependencies together, and narrows them as demands arrive.
   * So a pod that was chosen earlier does give way, if that changes nothing else.
   */
  private async stepDown(
    { pod, position }: Demand,
    choice: Choice,
    agenda: Demand[],
    clash: Nogood,
  ): Outcome {
    const demands = this.state.demandsOn(pod);
    if (position < choice.position || "unknown" in choice.spec || demands.some(isInternal)) return clash;

    const served = demands.filter((demand) => !agenda.includes(demand));
    const dependenciesIn = (root: Spec): string =>
      JSON.stringify(served.map(({ name }) => root.find(name)?.dependencies()));
    const eligible = pod.pinned & (choice.prereleasesAdmitted ? pod.all : pod.releases);
    for (const version of newestFirst(allowedBy(pod, demands) & eligible & olderThan(choice.version))) {
      await this.budget.spend();
      const spec = await pod.spec(version);
      if ("unknown" in spec || dependenciesIn(spec) !== dependenciesIn(choice.spec)) break;
      const older = { ...choice, version, spec };
      if (!demands.every((demand) => this.meets(older, demand))) continue;

      const nogood = await this.attempt(pod, older, agenda);
      // A failure that has nothing to do with the step goes further back than the clash.
      return !nogood || nogood.holds(this.state) ? nogood : clash;
    }
    return clash;
  }
}

/** The more versions have failed, the more are likely to. */
function prefetch(pod: PodVersions, left: VersionSet, failures: number): void {
  let count = Math.min(failures, MAX_PREFETCHED);
  for (const version of newestFirst(left)) {
    if (count-- === 0) return;
    pod.prefetch(version);
  }
}

/**
 * Returns the nogood for a pod whose every version is ruled out: the causes cannot all be true while the pod is
 * needed.
 */
function exhausted(pod: PodVersions, demands: readonly Demand[], failures: readonly Nogood[]): Nogood {
  const prereleasesAdmitted = demands.some(admitsPrereleases);
  const nogood = new Nogood(
    { kind: "clash", pod, demands, chosen: undefined, prereleasesAdmitted },
    failures,
  );
  if (demands[0]) nogood.needs.add(demands[0].need);

  let left = pod.pinned;
  for (const failure of failures) {
    nogood.absorb(failure, pod);
    left &= ~(failure.versions.get(pod) ?? 0n);
  }
  // Blaming the earliest demands lets the search jump furthest back.
  for (const demand of demands) {
    if (left & ~demand.constraint.allowed) nogood.addOriginOf(demand);
    left &= demand.constraint.allowed;
  }
  if (left !== 0n) {
    // Only prereleases remain, and another version of any dependent might name one.
    nogood.releasesOnly.add(pod);
    for (const demand of demands) nogood.addOriginOf(demand);
  }
  return nogood;
}
