import type { Spec } from "../../manifests/specification/spec.js";
import { parseRequirements, printRequirements, satisfies } from "../../versions/requirement.js";
import type { Version } from "../../versions/version.js";
import type { Answer, Unreadable } from "./request.js";
import { olderThan, setWhere, sizeOf, type VersionSet } from "./version-set.js";

export interface PodSource {
  /** The versions are listed oldest first. */
  readonly versions: readonly Version[];
  readonly external?: boolean;
  /** This says why its versions are not known. */
  readonly unreadable?: string;
  read?(version: string): Answer<Spec>;
  prefetch?(version: string): void;
}

/** A constraint is the requirements of one dependency, applied to the pod's versions. */
export interface Constraint {
  readonly printed: string;
  readonly allowed: VersionSet;
  readonly namesPrerelease: boolean;
  /** This is how many versions CocoaPods sees to choose from. */
  readonly candidates: number;
}

/** This is all that is known of a root pod, whatever the search has chosen. Its versions go by their index. */
export class PodVersions {
  readonly all: VersionSet;
  readonly releases: VersionSet;
  /** These are the versions that the lockfile allows: all, if it does not have the pod. */
  readonly pinned: VersionSet;
  /** These are the versions that the lockfile allows, or else the Podfile. */
  readonly plausible: VersionSet;
  private readonly constraints = new Map<string, Constraint>();
  private readonly specs = new Map<number, Spec | Unreadable>();

  constructor(
    readonly name: string,
    readonly source: PodSource,
    readonly lockedVersion: string | undefined,
    podfileRequirements: readonly string[],
  ) {
    this.all = olderThan(source.versions.length);
    this.releases = setWhere(source.versions, ({ prerelease }) => !prerelease);
    this.pinned = lockedVersion === undefined ? this.all : this.meeting([lockedVersion]);
    this.plausible = lockedVersion === undefined ? this.meeting(podfileRequirements) : this.pinned;
  }

  /** Applies requirements to the versions. Returns undefined if one is malformed. */
  constraint(texts: readonly string[]): Constraint | undefined {
    const key = JSON.stringify(texts);
    const known = this.constraints.get(key);
    if (known) return known;

    const requirements = parseRequirements(texts);
    if (!requirements) return undefined;
    const allowed = this.meeting(texts);
    const constraint = {
      printed: printRequirements(requirements),
      allowed,
      namesPrerelease: requirements.some(({ version }) => version.prerelease),
      candidates: sizeOf(allowed & this.plausible),
    };
    this.constraints.set(key, constraint);
    return constraint;
  }

  version(index: number): string {
    return this.source.versions[index]?.text ?? "";
  }

  async spec(index: number): Promise<Spec | Unreadable> {
    let spec = this.specs.get(index);
    if (!spec) {
      spec = await this.source.read?.(this.version(index));
      if (!spec || ("name" in spec && spec.name !== this.name)) {
        spec = {
          unknown: `The podspec of ${this.name} ${this.version(index)} is for a pod of another name.`,
        };
      }
      this.specs.set(index, spec);
    }
    return spec;
  }

  prefetch(index: number): void {
    if (index >= 0 && !this.specs.has(index)) this.source.prefetch?.(this.version(index));
  }

  private meeting(texts: readonly string[]): VersionSet {
    const requirements = parseRequirements(texts) ?? [];
    if (requirements.length === 0) return this.all;
    return setWhere(this.source.versions, (version) => satisfies(version, requirements));
  }
}
