// Provides the resolver's facts, from the catalog and the project's files.

import { dirname, join } from "pathe";
import { isDirectory, isFile, type Project } from "../base/query/project.js";
import { awaitCatalog, type CatalogOptions, catalogOf, PUBLIC_CDN } from "../catalog/index.js";
import { followedInstall } from "../frameworks/follow.js";
import { packageInPath } from "../frameworks/packages.js";
import { keepingDependencies } from "../manifests/specification/dependencies.js";
import { type Lockfile, lockedVersion } from "../manifests/lockfile/index.js";
import { rootName } from "../manifests/pod-name.js";
import type { Spec } from "../manifests/specification/spec.js";
import { type ExternalSpec, specFromLockfile, specOnDisk } from "./external-specs.js";
import { declaredIn, type ResolverInput } from "./resolver-input.js";
import { detectChanges } from "./locking.js";
import type { PodQuery, SpecProvider, Unreadable } from "./resolver/index.js";

interface Listing {
  readonly versions: readonly string[];
  /** This is the one repo that it came from, if it was confined to one. */
  readonly source: string | undefined;
}

/** One provider serves a resolution and the attempts at remedies after it. */
export class CatalogSpecProvider implements SpecProvider {
  readonly podspecs: Map<string, string>;
  /** This says why some external spec may need more than it says. */
  incompleteReason?: string;
  /** This is the age of the oldest index that was used without being revalidated, in milliseconds. */
  unconfirmedAge?: number;

  private readonly options: CatalogOptions;
  private readonly unchanged: ReadonlySet<string>;
  private readonly requested: ReadonlySet<string>;
  private readonly listings = new Map<string, Promise<Listing | Unreadable>>();
  private readonly specs = new Map<string, Promise<Spec | Unreadable>>();

  constructor(
    private readonly project: Project,
    private readonly input: ResolverInput,
    private readonly lockfile: Lockfile | undefined,
    private readonly confirm: boolean,
  ) {
    this.options = input.catalog;
    this.podspecs = new Map(input.podspecs);
    const declared = declaredIn(input);
    const changes = lockfile && detectChanges(declared, lockfile);
    const changed = new Set(changes?.changed.map(rootName));
    this.unchanged = new Set(changes?.unchanged.map(rootName).filter((root) => !changed.has(root)));
    this.requested = new Set(declared.map(({ name }) => rootName(name)));
  }

  async versions(pod: PodQuery): Promise<readonly string[] | Unreadable> {
    const listing = await this.listingOf(pod);
    return "unknown" in listing ? listing : listing.versions;
  }

  spec(pod: PodQuery, version: string): Promise<Spec | Unreadable> {
    return askOnce(this.specs, `${pod.name} ${version} ${pod.lockedRepo}`, async () => {
      const listing = await this.listingOf(pod);
      if ("unknown" in listing) return listing;
      const answer = await awaitCatalog(this.project, this.options, (catalog) =>
        catalog.spec(pod.name, version, listing),
      );
      if (answer.kind === "found" && answer.complete) return answer.spec;
      return {
        unknown:
          answer.kind === "unknown"
            ? answer.reason
            : `the podspec of ${pod.name} ${version} is not fully known`,
      };
    });
  }

  prefetch(pod: PodQuery, version: string): void {
    // A failure comes up again when the spec is really needed.
    if (!this.options.offline) this.spec(pod, version).catch(() => undefined);
  }

  async externalSpec(name: string): Promise<Spec | Unreadable> {
    const found = await this.findExternal(name);
    this.incompleteReason ??= found.incompleteReason;
    // Any other pod that it needs may be one that the framework's scripts provide.
    const isKept = (needed: string): boolean =>
      this.requested.has(rootName(needed)) || this.lockfile?.specRepos.has(rootName(needed)) === true;
    const spec =
      found.spec && this.input.lacksFrameworkPods ? keepingDependencies(found.spec, isKept) : found.spec;
    if (spec?.name === name) return spec;
    return {
      unknown:
        found.incompleteReason ?? `the podspec of ${name} is not available until pod install has fetched it`,
    };
  }

  private async findExternal(name: string): Promise<ExternalSpec> {
    const { project, input } = this;
    const install =
      input.followed === undefined ? undefined : await project.wait(followedInstall, input.followed);
    const path = this.podspecs.get(name);
    if (path === undefined || this.isStored(name, install?.files ?? project))
      return { spec: this.recordedSpec(name) };
    const loaded = install?.podspecs.get(name);
    const current = loaded?.path === path ? loaded : specOnDisk(project, path);
    if (current.spec && !current.incompleteReason) return current;
    // A package does not change without its version, but the app's own pods do.
    const recorded = packageInPath(path) && loaded?.exists !== false ? this.recordedSpec(name) : undefined;
    const isSame = recorded && (!current.spec || current.spec.version === recorded.version);
    return isSame ? { spec: recorded } : current;
  }

  /** CocoaPods does not read a `:podspec` again while it has both its copy and the pod's files. */
  private isStored(name: string, files: Project): boolean {
    const pods = join(dirname(this.input.lockfile), "Pods");
    return (
      this.unchanged.has(name) &&
      this.lockfile?.externalSources.get(name)?.value.has("podspec") === true &&
      isFile(files, join(pods, `Local Podspecs/${name}.podspec.json`)) &&
      isDirectory(files, join(pods, name))
    );
  }

  private recordedSpec(name: string): Spec | undefined {
    if (!this.lockfile || !this.unchanged.has(name)) return undefined;
    const saved = catalogOf(this.project, this.options).localSpec(name)?.spec;
    return saved && saved.version === lockedVersion(this.lockfile, name)
      ? saved
      : specFromLockfile(this.lockfile, name);
  }

  private listingOf({ name, source, lockedRepo }: PodQuery): Promise<Listing | Unreadable> {
    return askOnce(this.listings, `${name} ${source} ${lockedRepo}`, async () => {
      const ask = (only: string | undefined) =>
        awaitCatalog(this.project, this.options, (catalog) =>
          catalog.versions(name, { source: only, confirm: this.confirm }),
        );
      const preferred = source ?? (lockedRepo === "trunk" ? PUBLIC_CDN : lockedRepo);
      const first = await ask(preferred);
      const fallsBack = first.kind !== "found" && preferred !== source;
      const answer = fallsBack ? await ask(undefined) : first;
      if (answer.kind === "unknown") return { unknown: answer.reason };
      if (answer.kind === "found" && answer.gap) return { unknown: answer.gap.reason };
      if (fallsBack && first.kind === "unknown" && answer.kind === "absent") return { unknown: first.reason };
      if (!answer.confirmed) this.unconfirmedAge = Math.max(this.unconfirmedAge ?? 0, answer.age);
      const versions = answer.kind === "found" ? answer.versions.map(({ version }) => version.text) : [];
      return { versions, source: fallsBack ? undefined : preferred };
    });
  }
}

function askOnce<T>(table: Map<string, T>, key: string, compute: () => T): T {
  const value = table.get(key) ?? compute();
  table.set(key, value);
  return value;
}
