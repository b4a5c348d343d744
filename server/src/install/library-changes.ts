// How the pods that scripts add now differ from those of the last install.

import type { Project } from "../base/query/project.js";
import type { Location } from "../base/text/span.js";
import { isFrameworkPod } from "../frameworks/index.js";
import { type Package, packageInPath } from "../frameworks/packages.js";
import { type Lockfile, lockedVersion } from "../manifests/lockfile/index.js";
import { isLockedText } from "../manifests/lockfile/checksum.js";
import { podfileAt } from "../manifests/podfile/index.js";
import { rootName } from "../manifests/pod-name.js";
import type { InstallRequest, RequestedPod } from "./requested-pods.js";

export interface LibraryChange {
  readonly kind: "added" | "removed" | "upgraded";
  /** A root name. Of a package with many pods, this is the first. */
  readonly pod: string;
  readonly package?: Package;
  readonly version?: string;
  readonly locked?: string;
  /** The call of the helper that links it, or that linked it. */
  readonly at: Location;
}

export function libraryChanges(
  project: Project,
  request: InstallRequest,
  lockfile: Lockfile,
): LibraryChange[] {
  const all = request.targets.flatMap(({ pods }) => pods);
  const linked = all.filter(({ script }) => script);
  const upgraded = linked.flatMap((pod) => upgradeOf(request, pod, lockfile));
  const others = [
    ...additions(linked, lockfile),
    ...(request.incompleteReason ? [] : removals(project, request, lockfile)),
  ];

  // Which of its own pods a framework has also depends on the environment of the last install, which podls cannot see.
  const isEdited =
    lockfile.podfileChecksum !== undefined && !isLockedText(project, request.podfile.path, lockfile);
  const isUpgraded = upgraded.some(concernsFramework);
  const sure = others.filter((change) => !concernsFramework(change) || (isEdited && !isUpgraded));

  const seen = new Set<string>();
  return [...upgraded, ...sure].filter((change) => {
    const key = `${change.kind} ${change.package?.name ?? change.pod}`;
    return !seen.has(key) && seen.add(key);
  });
}

function concernsFramework({ pod, package: source }: LibraryChange): boolean {
  return isFrameworkPod(pod, source);
}

function upgradeOf(
  { followed }: InstallRequest,
  { name, at, package: source }: RequestedPod,
  lockfile: Lockfile,
): LibraryChange[] {
  const pod = rootName(name);
  const loaded = followed?.podspecs.get(pod);
  const [version, locked] = [loaded?.spec?.version, lockedVersion(lockfile, pod)];
  // A generated pod has no package, and one from `:podspec` is not read again on each install.
  const isLibrary =
    source !== undefined && (loaded?.pod.origin.kind === "path" || !isFrameworkPod(pod, source));
  return isLibrary && version && locked && version !== locked
    ? [{ kind: "upgraded", pod, package: source, version, locked, at }]
    : [];
}

function additions(linked: readonly RequestedPod[], lockfile: Lockfile): LibraryChange[] {
  return linked
    .filter(({ name }) => lockedVersion(lockfile, name) === undefined)
    .map(({ name, at, package: source }) => ({ kind: "added", pod: rootName(name), package: source, at }));
}

function removals(
  project: Project,
  { podfile, targets }: InstallRequest,
  lockfile: Lockfile,
): LibraryChange[] {
  const pods = targets.flatMap((target) => target.pods);
  // A line in a branch that is not taken may have been taken for the last install.
  const written = podfileAt(project, podfile.path);
  const kept = new Set([...pods, ...(written?.pods ?? [])].map(({ name }) => rootName(name ?? "")));
  const helpers = written?.helperCalls.filter(({ helper }) => helper.effect === "adds-pods") ?? [];
  if (helpers.some(({ reach }) => reach !== "taken" && reach !== "deferred")) return [];
  const callOf = (isOwn: boolean) =>
    helpers.find(({ name }) => (name === "use_react_native!") === isOwn) ?? helpers[0];
  return lockfile.dependencies.flatMap(({ rootName: pod }): LibraryChange[] => {
    const source = lockfile.externalSources.get(pod)?.value;
    const path = (source?.get("path") ?? source?.get("podspec"))?.text;
    const owner = packageInPath(path ?? "");
    const at = callOf(isFrameworkPod(pod, owner))?.at;
    return kept.has(pod) || !at ? [] : [{ kind: "removed", pod, package: owner, at }];
  });
}
