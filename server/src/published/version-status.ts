import { parseRequirements, type Requirement, satisfies } from "../versions/requirement.js";
import { parseVersion, type Version } from "../versions/version.js";

/** A pod's versions, held against one line's requirements. For what the whole Podfile allows, see install/updates.ts. */
export interface VersionStatus {
  /** It is undefined if any is unknown or malformed. */
  readonly requirements: readonly Requirement[] | undefined;
  readonly locked: Version | undefined;
  /** The versions that meet the line by itself, newest first. Prereleases count only where it names one. */
  readonly matching: readonly Version[];
  /** This is the locked version while the line allows it, else the newest that it allows. */
  readonly current: Version | undefined;
}

/** The newest release among versions that are newest first. A prerelease counts for those who use one, or if there is no release. */
export function latestOf(versions: readonly Version[], current?: Version): Version | undefined {
  return versions.find(({ prerelease }) => !prerelease || current?.prerelease) ?? versions[0];
}

export function versionStatusOf(
  versions: readonly Version[],
  written: readonly (string | undefined)[],
  lockedAt: string,
): VersionStatus {
  const requirements = parseRequirements(written);
  const locked = lockedAt ? parseVersion(lockedAt) : undefined;
  const takesPrereleases = requirements?.some(({ version }) => version.prerelease);
  const matching = requirements
    ? versions.filter(
        (version) => (takesPrereleases || !version.prerelease) && satisfies(version, requirements),
      )
    : [];
  const current = locked && satisfies(locked, requirements ?? []) ? locked : matching[0];
  return { requirements, locked, matching, current };
}
