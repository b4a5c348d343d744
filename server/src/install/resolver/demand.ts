import type { Spec } from "../../manifests/specification/spec.js";
import { compareSegments, parseVersion } from "../../versions/version.js";
import type { Constraint, PodVersions } from "./pod-versions.js";
import type { RequestedDependency, RequestedTarget } from "./request.js";
import type { Chain, ChainStep } from "./resolution.js";
import type { VersionSet } from "./version-set.js";

/**
 * A demand is a dependency as the search meets it: on behalf of one line of the Podfile, through particular versions.
 */
export interface Demand {
  readonly name: string;
  readonly pod: PodVersions;
  readonly constraint: Constraint;
  readonly target: RequestedTarget;
  /** This is the line of the Podfile that it goes back to. */
  readonly dependency: RequestedDependency;
  /** This is the demand for the spec that has this dependency, and that spec's version. */
  readonly parent: { readonly demand: Demand; readonly version: number } | undefined;
  /**
   * This is what it asks for besides a version: this spec, on this platform. Demands with the same need bring in the
   * same specs.
   */
  readonly need: string;
  /** This is how many demands came before it. */
  readonly position: number;
}

export function needOf(name: string, { platform, deploymentTarget }: RequestedTarget): string {
  return `${name} on ${platform} ${deploymentTarget}`;
}

/** Tells whether a demand goes from one spec of a pod to another, and so has no say in the version. */
export function isInternal({ pod, parent }: Demand): boolean {
  return parent?.demand.pod === pod;
}

export function admitsPrereleases({ pod, constraint }: Demand): boolean {
  return constraint.namesPrerelease || pod.source.external === true;
}

export function allowedBy(pod: PodVersions, demands: readonly Demand[]): VersionSet {
  return demands.reduce((set, { constraint }) => set & constraint.allowed, pod.all);
}

/** Returns the deployment target that a spec needs, if the target's is lower. */
export function higherTargetNeeded(spec: Spec, target: RequestedTarget): string | undefined {
  if (!target.platform || spec.kind !== "library") return undefined;
  const needed = spec.deploymentTarget(target.platform);
  return isHigher(needed, target.deploymentTarget) ? needed : undefined;
}

export function isHigher(a: string | undefined, b: string | undefined): boolean {
  const [left, right] = [a, b].map((text) => (text ? parseVersion(text) : undefined));
  return left !== undefined && right !== undefined && compareSegments(left, right) > 0;
}

export function chainOf(demand: Demand): Chain {
  const steps = [stepOf(demand)];
  for (let link = demand.parent; link; link = link.demand.parent) {
    const { pod } = link.demand;
    steps.push({
      ...stepOf(link.demand),
      version: pod.version(link.version),
      ...(pod.lockedVersion !== undefined && { locked: true }),
    });
  }
  return { target: demand.target, dependency: demand.dependency, steps: steps.reverse() };
}

function stepOf({ name, constraint: { printed } }: Demand): ChainStep {
  return printed === ">= 0" ? { name } : { name, requirement: printed };
}
