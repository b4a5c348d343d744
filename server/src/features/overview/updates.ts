import type { Project } from "../../base/query/project.js";
import { catalogFor } from "../../published/sources.js";
import type { Lockfile } from "../../manifests/lockfile/index.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { requirementTexts } from "../../manifests/podfile/pod.js";
import { rootName } from "../../manifests/pod-name.js";
import { parseRequirements, satisfies } from "../../versions/requirement.js";
import { compareSegments, parseVersion, sizeOfUpdate, type UpdateSize } from "../../versions/version.js";
import { graphOf } from "./graph.js";

export interface Update {
  readonly name: string;
  readonly locked: string;
  /** The newest that the Podfile and the other locked pods allow. */
  readonly allowed: string;
  readonly latest: string;
  readonly size: UpdateSize | undefined;
  readonly isDirect: boolean;
}

/** The locked pods that have a newer release, and those whose spec repo could not be read. */
export function updatesOf(
  project: Project,
  podfile: Podfile,
  lockfile: Lockfile,
): { updates: Update[]; unknown: { name: string; reason: string }[] } {
  const catalog = catalogFor(project, podfile);
  const limits = new Map<string, string[]>();
  const limit = (root: string, texts: readonly string[]): unknown =>
    limits.set(root, [...(limits.get(root) ?? []), ...texts]);
  for (const pod of podfile.pods)
    if (pod.reach === "taken") limit(rootName(pod.name ?? ""), requirementTexts(pod) ?? []);
  for (const pod of lockfile.pods.values()) {
    for (const needed of pod.dependencies)
      if (needed.rootName !== pod.rootName) limit(needed.rootName, needed.requirements);
  }

  const updates: Update[] = [];
  const unknown: { name: string; reason: string }[] = [];
  for (const { name, version, isDirect, isExternal } of graphOf(lockfile).values()) {
    const locked = parseVersion(version);
    const listing = isExternal || !locked ? undefined : catalog.versions(name);
    if (listing?.kind === "unknown") unknown.push({ name, reason: listing.reason });
    if (!locked || listing?.kind !== "found") continue;
    const newer = listing.versions
      .map((each) => each.version)
      .filter((each) => (locked.prerelease || !each.prerelease) && compareSegments(each, locked) > 0);
    const requirements = parseRequirements(limits.get(name) ?? []) ?? [];
    const allowed = newer.find((each) => satisfies(each, requirements))?.text ?? version;
    if (newer[0])
      updates.push({
        name,
        locked: version,
        allowed,
        latest: newer[0].text,
        size: sizeOfUpdate(locked, newer[0]),
        isDirect,
      });
  }
  return { updates, unknown };
}
