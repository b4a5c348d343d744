// Ways out of a conflict. Each is verified by resolving again.

import { dirname } from "pathe";
import type { Project } from "../base/query/project.js";
import { findPodspecNearby } from "../manifests/nearby-podspecs.js";
import { rootName } from "../manifests/pod-name.js";
import { parseRequirements, pessimisticOf, satisfies } from "../versions/requirement.js";
import { parseVersion } from "../versions/version.js";
import type { CatalogSpecProvider } from "./spec-provider.js";
import type { Conflicted, RequestedTarget, Resolution } from "./resolver/index.js";

export type Remedy =
  /** `target` is one that the platform line concerns. */
  | { readonly kind: "raise-platform"; readonly target: RequestedTarget; readonly to: string }
  | { readonly kind: "change-requirement"; readonly pod: string; readonly to: string }
  | { readonly kind: "add-local-pod"; readonly pod: string; readonly podspec: string }
  | { readonly kind: "update"; readonly pods: readonly string[] };

export interface Trial {
  readonly project: Project;
  readonly targets: readonly RequestedTarget[];
  readonly provider: CatalogSpecProvider;
  readonly hasLockfile: boolean;
  resolve(targets: readonly RequestedTarget[], updating: readonly string[]): Promise<Resolution>;
}

const MAX_TRIES = 4;

export async function remediesFor(failure: Conflicted, trial: Trial): Promise<Remedy[]> {
  const remedies: Remedy[] = [];
  for (const find of [update, raisePlatform, addLocalPod, changeRequirements])
    remedies.push(...(await find(failure, trial)));
  return remedies;
}

async function update({ conflict }: Conflicted, { targets, hasLockfile, resolve }: Trial): Promise<Remedy[]> {
  const locked = conflict.chains.flatMap(({ steps }) =>
    steps.filter((step) => step.locked).map(({ name }) => rootName(name)),
  );
  let pods = [conflict.pod];
  for (let tries = 0; hasLockfile && tries < MAX_TRIES; tries++) {
    const result = await resolve(targets, pods);
    if (result.status === "resolved") return [{ kind: "update", pods }];
    const more = [
      ...new Set([...pods, ...locked, ...(result.status === "conflict" ? [result.conflict.pod] : [])]),
    ];
    if (more.length === pods.length) break;
    pods = more;
  }
  return [];
}

async function raisePlatform(failure: Conflicted, { targets, resolve }: Trial): Promise<Remedy[]> {
  const neededBy = ({ conflict, others }: Conflicted) =>
    [conflict, ...others].find((each) => each.kind === "deployment-target");
  const low = neededBy(failure)?.chains[0]?.target;
  let to = neededBy(failure)?.needed;
  for (let tries = 0; low && to && tries < MAX_TRIES; tries++) {
    const isAlike = ({ platform, deploymentTarget }: RequestedTarget): boolean =>
      platform === low.platform && deploymentTarget === low.deploymentTarget;
    const result = await resolve(
      targets.map((target) => (isAlike(target) ? { ...target, deploymentTarget: to } : target)),
      [],
    );
    if (result.status === "resolved") return [{ kind: "raise-platform", target: low, to }];
    to = result.status === "conflict" ? neededBy(result)?.needed : undefined;
  }
  return [];
}

async function addLocalPod(
  { conflict }: Conflicted,
  { project, targets, provider, resolve }: Trial,
): Promise<Remedy[]> {
  const {
    kind,
    pod,
    chains: [chain],
  } = conflict;
  const neighbour = chain && provider.podspecs.get(rootName(chain.dependency.name));
  const podspec =
    kind === "no-such-pod" && neighbour
      ? findPodspecNearby(project, pod, [dirname(neighbour), dirname(dirname(neighbour))])
      : undefined;
  if (!podspec) return [];
  provider.podspecs.set(pod, podspec);
  const added = { name: pod, requirements: [], external: true };
  const result = await resolve(
    targets.map((target) =>
      target === chain?.target ? { ...target, dependencies: [...target.dependencies, added] } : target,
    ),
    [],
  );
  return result.status === "resolved" ? [{ kind: "add-local-pod", pod, podspec }] : [];
}

async function changeRequirements(
  { conflict, others }: Conflicted,
  { targets, resolve }: Trial,
): Promise<Remedy[]> {
  const asked = [conflict, ...others]
    .flatMap(({ chains }) => chains.map(({ dependency }) => dependency))
    .filter(({ requirements }) => requirements.length > 0);
  const remedies: Remedy[] = [];
  for (const [pod, { requirements }] of [...new Map(asked.map((each) => [rootName(each.name), each]))].slice(
    0,
    MAX_TRIES,
  )) {
    const freed = targets.map((target) => ({
      ...target,
      dependencies: target.dependencies.map((each) =>
        rootName(each.name) === pod ? { ...each, requirements: [] } : each,
      ),
    }));
    const result = await resolve(freed, [pod]);
    const chosen =
      result.status === "resolved" ? result.specs.find(({ name }) => rootName(name) === pod) : undefined;
    const version = chosen && parseVersion(chosen.version);
    // If the line already allows that version, the lockfile is what stands in the way.
    if (version && !satisfies(version, parseRequirements(requirements) ?? []))
      remedies.push({ kind: "change-requirement", pod, to: pessimisticOf(version) });
  }
  return remedies;
}
