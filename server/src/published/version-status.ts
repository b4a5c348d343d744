import { parseRequirements, type Requirement, satisfies } from "../versions/requirement.js";
import { parseVersion, type Version } from "../versions/version.js";

/** How a pod stands under one line's requirements. */
export interface VersionStatus {
  /** Undefined if any is unknown or malformed. */
  readonly requirements: readonly Requirement[] | undefined;
  readonly locked: Version | undefined;
  /** Newest first. Prereleases count only where a requirement names one. */
  readonly allowed: readonly Version[];
  /** The locked version while the line allows it, else the newest that it allows. */
  readonly current: Version | undefined;
}

export function versionStatusOf(
  versions: readonly Version[],
  written: readonly string[],
  lockedAt: string,
): VersionStatus {
  const requirements = parseRequirements(written);
  const locked = lockedAt ? parseVersion(lockedAt) : undefined;
  const takesPrereleases = requirements?.some(({ version }) => version.prerelease);
  const allowed = requirements
    ? versions.filter(
        (version) => (takesPrereleases || !version.prerelease) && satisfies(version, requirements),
      )
    : [];
  const current = locked && satisfies(locked, requirements ?? []) ? locked : allowed[0];
  return { requirements, locked, allowed, current };
}
