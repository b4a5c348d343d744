// This is how `pod install` compares the Podfile with the lockfile, and which versions it then keeps.
import { memoizeWeak } from "../base/memo.js";
import {
  dependenciesOf,
  dependentsOf,
  directPods,
  lockedVersion,
  type LockedDependency,
  type LockedPod,
  type Lockfile,
} from "../manifests/lockfile/index.js";
import type { Dependency } from "../manifests/podfile/dependencies.js";
import type { Pod } from "../manifests/podfile/index.js";
import { rootName } from "../manifests/pod-name.js";
import { presumedTextOf } from "../manifests/presumed.js";
import { parseRequirements, satisfies } from "../versions/requirement.js";
import { parseVersion } from "../versions/version.js";
import type { LockedSpec } from "./resolver/index.js";

export interface DeclaredPod {
  /** The name includes any subspec, as in `Firebase/Auth`. */
  readonly name: string;
  readonly requirements: readonly string[];
  /** An example is `{ git: "…", tag: "…" }`. */
  readonly externalSource?: Readonly<Record<string, string>>;
  /** A script has CocoaPods treat it as changed. */
  readonly isRefreshed?: boolean;
}

export function declaredPod({ name, requirements = [], pod }: Dependency): DeclaredPod {
  return { name, requirements, externalSource: pod && externalSourceOf(pod) };
}

export function externalSourceOf({ origin, sourceOptions }: Pod): DeclaredPod["externalSource"] {
  if (!("option" in origin)) return undefined;
  return Object.fromEntries(sourceOptions.map(({ name = "", value }) => [name, presumedTextOf(value) ?? ""]));
}

/** The changes list full names. Only a name's first declaration counts. */
export type PodfileChanges = Readonly<
  Record<"added" | "changed" | "removed" | "unchanged", readonly string[]>
>;

/** A pod is unchanged as long as its locked version meets its requirements, however they were edited. */
export function detectChanges(declared: readonly DeclaredPod[], lockfile: Lockfile): PodfileChanges {
  const recorded = recordedDependencies(lockfile);
  const current = firstByName(declared);
  const changes = { added: [] as string[], changed: [] as string[], unchanged: [] as string[] };
  current.forEach((pod, name) => {
    const entry = recorded.get(name);
    if (!entry) changes.added.push(name);
    else changes[!pod.isRefreshed && isUnchanged(pod, entry, lockfile) ? "unchanged" : "changed"].push(name);
  });
  return { ...changes, removed: [...recorded.keys()].filter((name) => !current.has(name)) };
}

const recordedDependencies = memoizeWeak(({ dependencies }: Lockfile) => firstByName(dependencies));

/** Returns what stays locked for `pod install`, or for `pod update` with the names `updating`. */
export function lockedSpecs(
  declared: readonly DeclaredPod[],
  lockfile: Lockfile,
  updating: readonly string[] = [],
): LockedSpec[] {
  const { changed, removed } = detectChanges(declared, lockfile);
  const unlocked = unlock(lockfile, [...changed, ...removed, ...updating]);
  // CocoaPods frees a local pod once its podspec changes. Until then its version is the locked one anyway.
  const local = new Set(declared.filter((pod) => pod.externalSource?.path).map(({ name }) => rootName(name)));
  return [...lockfile.pods.values()]
    .filter((pod) => !unlocked.has(pod))
    .map((pod) => ({
      name: pod.name,
      version: local.has(pod.rootName) ? undefined : pod.version || undefined,
      repo: lockfile.specRepos.get(pod.rootName)?.value.text,
    }));
}

function isUnchanged(pod: DeclaredPod, entry: LockedDependency, lockfile: Lockfile): boolean {
  const recorded =
    entry.external === undefined ? undefined : lockfile.externalSources.get(entry.rootName)?.value;
  if ((recorded || pod.externalSource) && !isSameSource(pod, recorded)) return false;

  const text = lockfile.pods.get(pod.name)?.version ?? lockedVersion(lockfile, pod.name);
  const version = text === undefined ? undefined : parseVersion(text);
  const requirements = parseRequirements(pod.requirements);
  return version !== undefined && requirements !== undefined && satisfies(version, requirements);
}

function isSameSource(
  { externalSource = {} }: DeclaredPod,
  recorded?: ReadonlyMap<string, { text: string }>,
): boolean {
  const options = Object.entries(externalSource);
  return (
    options.length === (recorded?.size ?? 0) &&
    options.every(([key, value]) => recorded?.get(key)?.text === value)
  );
}

/** Returns the named pods with all their subspecs, and then whatever no locked pod needs anymore. */
function unlock(lockfile: Lockfile, names: readonly string[]): Set<LockedPod> {
  const roots = new Set(names.map((name) => rootName(name).toLowerCase()));
  const direct = new Set(directPods(lockfile));
  const unlocked = new Set(
    [...lockfile.pods.values()].filter((pod) => roots.has(pod.rootName.toLowerCase())),
  );
  for (const pod of unlocked) {
    for (const needed of dependenciesOf(lockfile, pod)) {
      const isOrphan = dependentsOf(lockfile, needed).every((dependent) => unlocked.has(dependent));
      if (isOrphan && !direct.has(needed)) unlocked.add(needed);
    }
  }
  return unlocked;
}

export function firstByName<T extends { readonly name: string }>(items: readonly T[]): Map<string, T> {
  const first = new Map<string, T>();
  items.forEach((item) => first.has(item.name) || first.set(item.name, item));
  return first;
}
