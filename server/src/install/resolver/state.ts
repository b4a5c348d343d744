import type { Spec } from "../../manifests/specification/spec.js";
import type { Demand } from "./demand.js";
import type { Nogood } from "./nogood.js";
import type { PodVersions } from "./pod-versions.js";
import type { Unreadable } from "./request.js";

export interface Choice {
  readonly version: number;
  /** An unreadable podspec is taken to ask for nothing, so that a conflict elsewhere is still certain. */
  readonly spec: Spec | Unreadable;
  /** This is how many demands there were when the pod's turn came. */
  readonly position: number;
  readonly prereleasesAdmitted: boolean;
  /** These say why newer versions were not chosen. */
  readonly passedOver: readonly Nogood[];
}

/** This holds the demands and choices so far, with the means to take them back. */
export class State {
  readonly demands: Demand[] = [];
  readonly demandsByPod = new Map<PodVersions, Demand[]>();
  readonly choices = new Map<PodVersions, Choice>();
  /** This has the first demand with each need. */
  readonly needs = new Map<string, Demand>();

  demandsOn(pod: PodVersions): readonly Demand[] {
    return this.demandsByPod.get(pod) ?? [];
  }

  add(demand: Demand): void {
    this.demands.push(demand);
    const others = this.demandsByPod.get(demand.pod);
    if (others) others.push(demand);
    else this.demandsByPod.set(demand.pod, [demand]);
    if (!this.needs.has(demand.need)) this.needs.set(demand.need, demand);
  }

  /** Takes back the demands from `position` on. */
  truncate(position: number): void {
    for (const demand of this.demands.splice(position)) {
      const others = this.demandsByPod.get(demand.pod);
      others?.pop();
      if (others?.length === 0) this.demandsByPod.delete(demand.pod);
      if (this.needs.get(demand.need) === demand) this.needs.delete(demand.need);
    }
  }

  /** Returns the chosen spec that a demand names. */
  specFor({ pod, name }: Demand): Spec | undefined {
    const root = this.choices.get(pod)?.spec;
    return root && "name" in root ? root.find(name) : undefined;
  }
}
