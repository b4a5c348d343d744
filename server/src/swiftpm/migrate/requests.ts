// What the app asks for: the Podfile's lines where they can be read, and the lockfile's record of the rest.

import { groupedBy } from "../../base/groups.js";
import { concreteTargets } from "../../install/xcode-targets.js";
import { type Lockfile, lockedVersion } from "../../manifests/lockfile/index.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import { inheritanceOf, podProviders } from "../../manifests/podfile/inheritance.js";
import { requirementTexts } from "../../manifests/podfile/pod.js";
import { roleOf } from "./framework.js";
import { hasConfigurations } from "./leftovers.js";
import type { Request } from "./plan.js";

export function requestsOf(lockfile: Lockfile, podfile: Podfile | undefined): Request[] {
  const written = podfile ? writtenRequests(lockfile, podfile) : [];
  if (podfile && listsAllPods(podfile)) return written;

  const covered = new Set(written.flatMap(({ specs }) => specs));
  const others = lockfile.dependencies.filter(({ name }) => !covered.has(name));
  const [place, ...otherPlaces] = new Set(podfile?.unlisted.map(({ target }) => target));
  const owners =
    podfile && place && otherPlaces.length === 0
      ? targetsOf(podfile, [place])
      : { targets: [], processes: [] };
  const added = [...groupedBy(others, ({ name }) => name)].map(([name, entries]) => ({
    name,
    specs: [name],
    requirements: entries.flatMap(({ requirements }) => requirements),
    version: lockedVersion(lockfile, name),
    role: roleOf(lockfile, name, false),
    ...owners,
  }));
  return [...written, ...added];
}

function writtenRequests(lockfile: Lockfile, podfile: Podfile): Request[] {
  // A line under a condition counts if it was installed.
  const installed = new Set(lockfile.dependencies.map(({ name }) => name));
  const lines = podfile.pods.filter(
    ({ reach, names }) => reach === "taken" || names?.some((name) => installed.has(name)),
  );
  return [...groupedBy(lines, ({ name }) => name)].flatMap(([name, all]): Request | [] => {
    if (name === undefined) return [];
    const pods = all.some(({ reach }) => reach === "taken")
      ? all.filter(({ reach }) => reach === "taken")
      : all;
    const locked = lockfile.dependencies.find((entry) => entry.name === name)?.requirements ?? [];
    return {
      name,
      specs: [...new Set(pods.flatMap(({ names }) => names ?? [name]))],
      requirements: pods.flatMap((pod) => requirementTexts(pod) ?? locked),
      version: lockedVersion(lockfile, name),
      role: roleOf(lockfile, name, true),
      isLimited: pods.some(hasConfigurations),
      ...targetsOf(
        podfile,
        pods.map(({ target }) => target),
      ),
    };
  });
}

function listsAllPods({ unlisted, gaps, directives, evaluation }: Podfile): boolean {
  const doubts = [unlisted, gaps, evaluation.file.problems, evaluation.failures];
  return doubts.every((each) => each.length === 0) && !directives.some(({ name }) => name === "podspec");
}

/** Of the pods that are written in `owners`. */
function targetsOf(podfile: Podfile, owners: readonly Target[]): Pick<Request, "targets" | "processes"> {
  const links = (target: Target) => podProviders(target).some((provider) => owners.includes(provider));
  const loads = (target: Target): boolean =>
    links(target) ||
    (target.parent !== undefined && inheritanceOf(target) === "search_paths" && loads(target.parent));
  const namesOf = (test: (target: Target) => boolean) =>
    concreteTargets(podfile).flatMap((target) => (test(target) ? (target.name ?? []) : []));
  return { targets: namesOf(links), processes: namesOf(loads) };
}
