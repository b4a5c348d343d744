// How far each published pod of a Podfile can move. Every feature that shows or offers an update reads it here.

import { cached, type SlowQuery } from "../base/query/project.js";
import { podfileAt } from "../manifests/podfile/index.js";
import { rootName } from "../manifests/pod-name.js";
import { specRepoDependenciesAt } from "../published/dependencies.js";
import { lockedReleasesOf } from "../published/locked-releases.js";
import { podIndexFor } from "../published/pod-index.js";
import { catalogOptionsFor } from "../published/sources.js";
import { latestOf } from "../published/version-status.js";
import { parseRequirements, satisfies } from "../versions/requirement.js";
import { compareSegments, parseVersion, type Version } from "../versions/version.js";
import type { SimulationInput } from "./change.js";
import { resolvableAt } from "./resolvable.js";
import { declaredIn } from "./resolver-input.js";
import type { Resolution } from "./resolver/index.js";
import { chosenVersion, Simulation } from "./simulation.js";
import { unlessIncomplete } from "./trials.js";

export interface PodVersions extends Verified {
  /** This is a root name. */
  readonly name: string;
  readonly locked: Version | undefined;
  /** The newest release, whether or not the project can use it. */
  readonly latest: Version | undefined;
}

/** Each is found by resolving. It is absent while that is under way, and if the answer is unknown. */
interface Verified {
  /** What `pod install` would choose. */
  readonly current?: Version;
  /** What `pod update` of this pod alone would choose, or without a lock `pod install`. */
  readonly allowed?: Version;
  /** The newest that `pod install` would choose if the pod's own lines asked for a newer one. */
  readonly resolvable?: Version;
  /** Why `allowed` is unknown. */
  readonly unknownReason?: string;
}

/** The pods that are locked or have a line in the Podfile, by root name. It never waits. */
export const podVersionsAt = cached((project, path): ReadonlyMap<string, PodVersions> => {
  const podfile = podfileAt(project, path);
  if (!podfile) return new Map();
  const { input, incompleteReason } = resolvableAt(project, path);
  const verified = input && !incompleteReason ? project.peek(verifyUpdates, input) : undefined;
  const podIndex = podIndexFor(project, catalogOptionsFor(project, podfile));
  const releases = lockedReleasesOf(project, podfile);
  const names = new Set([
    ...releases.keys(),
    ...specRepoDependenciesAt(project, path).map(({ root }) => root),
  ]);
  return new Map(
    [...names].map((name) => {
      const locked = releases.get(name)?.version;
      const found = verified?.pods.get(name) ?? {
        unknownReason: incompleteReason ?? verified?.unknownReason,
      };
      const latest = latestOf(podIndex(name).versions, found.current ?? locked);
      return [name, { name, locked, latest, ...found }];
    }),
  );
});

/** The version to which `pod update` would move a locked pod that `pod install` would leave behind. */
export function updateOf({ locked, current, allowed }: PodVersions): Version | undefined {
  return locked && isNewer(allowed, current) ? allowed : undefined;
}

export function isNewer(version: Version | undefined, than: Version | undefined): boolean {
  return version !== undefined && than !== undefined && compareSegments(version, than) > 0;
}

const verifyUpdates: SlowQuery<
  { pods: ReadonlyMap<string, Verified>; unknownReason?: string },
  SimulationInput
> = async (project, input, signal) => {
  const simulation = new Simulation(project, input, signal);
  const install = unlessIncomplete(await simulation.resolve(), simulation.provider.incompleteReason);
  const pods = new Map<string, Verified>();
  if (install.status !== "resolved") return { pods, unknownReason: reasonOf(install) };
  for (const name of new Set(install.specs.map((spec) => rootName(spec.name)))) {
    const current = chosenVersion(install, name);
    if (current) pods.set(name, await verifyPod(simulation, name, current));
  }
  return { pods, unknownReason: "the Podfile no longer needs it" };
};

async function verifyPod(simulation: Simulation, name: string, current: Version): Promise<Verified> {
  const lines = declaredIn(simulation.input).filter((pod) => rootName(pod.name) === name);
  if (lines.some(({ externalSource }) => externalSource))
    return { unknownReason: "it no longer comes from a spec repo" };
  const listed = await simulation.provider.versions({ name, source: undefined, lockedRepo: undefined });
  if ("unknown" in listed) return { current, unknownReason: listed.unknown };
  const newer = listed
    .flatMap((text) => parseVersion(text) ?? [])
    .filter((version) => isNewer(version, current));

  // Most pods have no newer version that their lines permit, which takes no resolution to see.
  const requirements = parseRequirements(lines.flatMap((line) => line.requirements)) ?? [];
  const mayMove = simulation.isLocked(name) && newer.some((version) => satisfies(version, requirements));
  const update = mayMove ? await simulation.resolve({ update: [name] }) : undefined;
  if (update?.status === "unknown") return { current, unknownReason: update.reason };
  const allowed = (update && chosenVersion(update, name)) ?? current;

  const mayGoFurther =
    lines.length > 0 &&
    newer.some((version) => isNewer(version, allowed) && (current.prerelease || !version.prerelease));
  const upgrade = mayGoFurther
    ? await simulation.resolve({ requirements: new Map([[name, [`> ${allowed.text}`]]]) })
    : undefined;
  return { current, allowed, resolvable: (upgrade && chosenVersion(upgrade, name)) ?? allowed };
}

function reasonOf(failure: Exclude<Resolution, { status: "resolved" }>): string {
  return failure.status === "unknown" ? failure.reason : `pod install fails on ${failure.conflict.pod}`;
}
