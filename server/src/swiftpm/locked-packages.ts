import type { Lockfile } from "../manifests/lockfile/index.js";
import { rootName } from "../manifests/pod-name.js";
import {
  isPublicRepo,
  type KnownPackage,
  type LastRelease,
  lastReleaseReached,
  type OwnPackages,
  packageFor,
} from "./packages.js";

/** As `packageFor`, but the table does not speak for a pod that the lockfile has from git, from disk or from a private repo. */
export function packageForLocked(
  name: string,
  lockfile: Lockfile | undefined,
  own: OwnPackages,
): KnownPackage | "none" | undefined {
  const root = rootName(name);
  const isPublic =
    !lockfile?.externalSources.has(root) &&
    isPublicRepo(lockfile?.specRepos.get(root)?.value.text ?? "trunk");
  return isPublic || Object.hasOwn(own, name) || Object.hasOwn(own, root) ? packageFor(name, own) : undefined;
}

/** The pods that are at their vendor's last release, by full name. */
export function atLastRelease(
  pods: Iterable<{ readonly name: string; readonly version: string | undefined }>,
  lockfile: Lockfile | undefined,
  own: OwnPackages,
): Map<string, LastRelease & { readonly url: string }> {
  const ended = new Map<string, LastRelease & { readonly url: string }>();
  for (const { name, version = "" } of pods) {
    const found = packageForLocked(name, lockfile, own) ?? packageForLocked(rootName(name), lockfile, own);
    if (typeof found !== "object") continue;
    const last = lastReleaseReached(found, version);
    if (last) ended.set(name, { ...last, url: found.url });
  }
  return ended;
}
