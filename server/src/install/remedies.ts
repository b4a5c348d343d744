// Finds remedies for a conflict. Each is verified by resolving again.

import { dirname } from "pathe";
import { confinedTo } from "../base/trust/confined.js";
import { findPodspecNearby } from "../manifests/nearby-podspecs.js";
import { rootName } from "../manifests/pod-name.js";
import { parseRequirements, satisfies } from "../versions/requirement.js";
import type { Conflicted, RequestedTarget } from "./resolver/index.js";
import type { Simulation } from "./simulation.js";
import { newestRequirements } from "./trials.js";

export type Remedy =
  /** `target` is one that the platform line concerns. */
  | { readonly kind: "raise-platform"; readonly target: RequestedTarget; readonly to: string }
  | { readonly kind: "change-requirement"; readonly pod: string; readonly to: string }
  | { readonly kind: "add-local-pod"; readonly pod: string; readonly podspec: string }
  | { readonly kind: "update"; readonly pods: readonly string[] };

const MAX_TRIES = 4;

export async function remediesFor(failure: Conflicted, simulation: Simulation): Promise<Remedy[]> {
  const remedies: Remedy[] = [];
  for (const find of [update, raisePlatform, addLocalPod, changeRequirements])
    remedies.push(...(await find(failure, simulation)));
  return remedies;
}

/** Starts with the pod at fault, and adds the locked pods that turn out to be in the way. */
async function update({ conflict }: Conflicted, simulation: Simulation): Promise<Remedy[]> {
  const lockedAmong = (names: readonly string[]) =>
    [...new Set(names)].filter((name) => simulation.isLocked(name));
  const onTheWay = conflict.chains.flatMap(({ steps }) =>
    steps.filter((step) => step.locked).map(({ name }) => rootName(name)),
  );
  let pods = lockedAmong(simulation.isLocked(conflict.pod) ? [conflict.pod] : onTheWay);
  for (let tries = 0; pods.length > 0 && tries < MAX_TRIES; tries++) {
    const result = await simulation.resolve({ update: pods });
    if (result.status === "resolved") return [{ kind: "update", pods }];
    const more = lockedAmong([
      ...pods,
      ...onTheWay,
      ...(result.status === "conflict" ? [result.conflict.pod] : []),
    ]);
    if (more.length === pods.length) break;
    pods = more;
  }
  return [];
}

async function raisePlatform(failure: Conflicted, simulation: Simulation): Promise<Remedy[]> {
  const neededBy = ({ conflict, others }: Conflicted) =>
    [conflict, ...others].find((each) => each.kind === "deployment-target");
  const target = neededBy(failure)?.chains[0]?.target;
  let to = neededBy(failure)?.needed;
  for (let tries = 0; target && to && tries < MAX_TRIES; tries++) {
    const result = await simulation.resolve({
      platform: { name: target.platform, from: target.deploymentTarget, to },
    });
    if (result.status === "resolved") return [{ kind: "raise-platform", target, to }];
    to = result.status === "conflict" ? neededBy(result)?.needed : undefined;
  }
  return [];
}

async function addLocalPod({ conflict }: Conflicted, simulation: Simulation): Promise<Remedy[]> {
  const {
    kind,
    pod,
    chains: [chain],
  } = conflict;
  const neighbor = chain && simulation.provider.podspecs.get(rootName(chain.dependency.name));
  if (kind !== "no-such-pod" || !neighbor) return [];
  const project = confinedTo(simulation.project, dirname(simulation.input.lockfile));
  const podspec = findPodspecNearby(project, pod, [dirname(neighbor), dirname(dirname(neighbor))]);
  if (!podspec) return [];
  const result = await simulation.resolve({
    added: [{ name: pod, requirements: [], targets: [chain.target.name], podspec }],
  });
  return result.status === "resolved" ? [{ kind: "add-local-pod", pod, podspec }] : [];
}

async function changeRequirements(
  { conflict, others }: Conflicted,
  simulation: Simulation,
): Promise<Remedy[]> {
  const asked = [conflict, ...others]
    .flatMap(({ chains }) => chains.map(({ dependency }) => dependency))
    .filter(({ requirements }) => requirements.length > 0);
  const remedies: Remedy[] = [];
  for (const [pod, line] of [...new Map(asked.map((each) => [rootName(each.name), each]))].slice(
    0,
    MAX_TRIES,
  )) {
    const found = (await newestRequirements(simulation, [pod])).get(pod);
    // If the line already allows that version, the lockfile is what stands in the way.
    if (found && !satisfies(found.version, parseRequirements(line.requirements) ?? []))
      remedies.push({ kind: "change-requirement", pod, to: found.requirement });
  }
  return remedies;
}
