import type { Project } from "../../base/query/project.js";
import { isNewer, podVersionsAt } from "../../install/updates.js";
import type { Lockfile } from "../../manifests/lockfile/index.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { lockedReleasesOf, outdatedIndexReason } from "../../published/locked-releases.js";
import { catalogFor } from "../../published/sources.js";
import { sizeOfUpdate, type UpdateSize } from "../../versions/version.js";
import { graphOf } from "./graph.js";

export interface OutdatedPod {
  readonly name: string;
  readonly locked: string;
  /** What `pod update` of this pod alone would choose. Undefined if `unknownReason` says why not. */
  readonly allowed: string | undefined;
  /** The newest that would resolve if its line in the Podfile were changed. */
  readonly resolvable: string | undefined;
  readonly latest: string;
  readonly size: UpdateSize | undefined;
  readonly isDirect: boolean;
  readonly unknownReason: string | undefined;
}

export interface IndexCheck {
  /** The locked pods whose newest version cannot be told. */
  readonly unknown: { readonly name: string; readonly reason: string }[];
  /** The age in milliseconds of the oldest index that could not be checked with its server. */
  readonly unconfirmedAge: number | undefined;
}

/** Checks the index of every locked pod with its server. Settle this first, so that `outdatedPods` sees the results. */
export function checkIndexes(project: Project, podfile: Podfile): IndexCheck {
  const catalog = catalogFor(project, podfile);
  const unknown: IndexCheck["unknown"] = [];
  const ages: number[] = [];
  for (const { name, version, index } of lockedReleasesOf(project, podfile).values()) {
    const listing = catalog.versions(name, { confirm: true });
    if (listing.kind === "unknown") unknown.push({ name, reason: listing.reason });
    else if (index === "outdated")
      unknown.push({
        name,
        reason: outdatedIndexReason([{ name, version }]),
      });
    else if (listing.kind === "absent") unknown.push({ name, reason: `no spec repo in use has ${name}` });
    else if (!listing.confirmed) ages.push(listing.age);
  }
  return { unknown, unconfirmedAge: ages.length > 0 ? Math.max(...ages) : undefined };
}

/** The locked pods that have a newer release. */
export function outdatedPods(project: Project, podfile: Podfile, lockfile: Lockfile): OutdatedPod[] {
  const graph = graphOf(lockfile);
  return [...podVersionsAt(project, podfile.path).values()].flatMap((pod) => {
    const { name, locked, latest } = pod;
    if (!locked || !latest || !isNewer(latest, locked)) return [];
    return {
      name,
      locked: locked.text,
      allowed: pod.allowed?.text,
      resolvable: pod.resolvable?.text,
      latest: latest.text,
      size: sizeOfUpdate(locked, latest),
      isDirect: graph.get(name)?.isDirect ?? false,
      unknownReason: pod.unknownReason,
    };
  });
}
