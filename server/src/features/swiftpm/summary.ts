import type { Project } from "../../base/query/project.js";
import { type Lockfile, lockedVersion, podsNamed } from "../../manifests/lockfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import { atLastRelease, packageForLocked } from "../../swiftpm/locked-packages.js";
import { lastReleaseReached } from "../../swiftpm/packages.js";

export interface PackageSummary {
  readonly url: string;
  readonly products: readonly string[];
  /** The last version that is published as a pod, if the vendor has stopped. */
  readonly lastPodVersion?: string;
  readonly isAtLastPod: boolean;
}

/** The package of a locked pod, with the products for the subspecs that are in use. */
export function packageSummaryOf(
  project: Project,
  lockfile: Lockfile,
  root: string,
): PackageSummary | undefined {
  const { packages } = project.settings(lockfile.path);
  const found = podsNamed(lockfile, root)
    .map(({ name }) => packageForLocked(name, lockfile, packages))
    .filter((each) => typeof each === "object");
  const [first] = found;
  return (
    first && {
      url: first.url,
      products: [...new Set(found.flatMap(({ products }) => products))],
      lastPodVersion: first.lastRelease?.version,
      isAtLastPod: lastReleaseReached(first, lockedVersion(lockfile, root) ?? "") !== undefined,
    }
  );
}

/** One locked pod for each vendor whose last release the app has reached. */
export function lastReleasesIn(
  project: Project,
  lockfile: Lockfile,
): { name: string; locked: string | undefined; vendor: string; lastPodVersion: string }[] {
  const ended = atLastRelease(lockfile.pods.values(), lockfile, project.settings(lockfile.path).packages);
  return [...ended]
    .filter(([, { vendor }], index, all) => all.findIndex(([, other]) => other.vendor === vendor) === index)
    .map(([name, { vendor, version }]) => ({
      name: rootName(name),
      locked: lockedVersion(lockfile, name),
      vendor,
      lastPodVersion: version,
    }));
}
