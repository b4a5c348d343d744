// The resolver's facts, from the catalog and the project's files.

import type { Project } from "../base/query/project.js";
import { awaitCatalog, type CatalogOptions, catalogOf, PUBLIC_CDN } from "../catalog/index.js";
import { isFrameworkPod } from "../frameworks/index.js";
import { type Lockfile, lockedVersion } from "../manifests/lockfile/index.js";
import { rootName } from "../manifests/pod-name.js";
import { type Spec, specFromJson } from "../manifests/specification/spec.js";
import { type ExternalSpec, keepingDependencies, specFromLockfile, specOnDisk } from "./external-specs.js";
import { declaredIn, type ResolverInput } from "./resolver-input.js";
import { detectChanges } from "./locking.js";
import type { PodQuery, SpecProvider, Unreadable } from "./resolver/index.js";

interface Listing {
  readonly versions: readonly string[];
  /** The one repo that it came from, if it was confined to one. */
  readonly source: string | undefined;
}

/** One serves a resolution and the tries at remedies after it. */
export class CatalogSpecProvider implements SpecProvider {
  readonly podspecs: Map<string, string>;
  /** Why some external spec may need more than it says. */
  incompleteReason?: string;
  /** Of the oldest index that was used without its server's word for it, in milliseconds. */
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
    this.unchanged = new Set(lockfile ? detectChanges(declared, lockfile).unchanged.map(rootName) : []);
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

  externalSpec(name: string): Spec | Unreadable {
    const found = this.findExternal(name);
    this.incompleteReason ??= found?.incompleteReason;
    const isKept = (needed: string): boolean =>
      !isFrameworkPod(needed) || this.requested.has(rootName(needed));
    const spec =
      found && this.input.lacksFrameworkPods ? keepingDependencies(found.spec, isKept) : found?.spec;
    return spec?.name === name
      ? spec
      : { unknown: `the podspec of ${name} is not at hand until pod install has fetched it` };
  }

  private findExternal(name: string): ExternalSpec | undefined {
    const path = this.podspecs.get(name);
    const current = path === undefined ? undefined : specOnDisk(this.project, path, this.input.globals);
    if (current && !current.incompleteReason) return current;
    const recorded = this.recordedSpec(name);
    // A package does not change without its version, but the app's own pods do.
    const isPackage = path === undefined || /\/(node_modules|\.pub-cache)\//.test(path);
    if (recorded && isPackage && (!current || current.spec.version === recorded.version))
      return { spec: recorded };
    // Flutter's script writes this placeholder anew on each install.
    const engine =
      /^Flutter(MacOS)?$/.test(name) && path === undefined
        ? specFromJson({ name, version: "1.0.0" })
        : undefined;
    return current ?? (engine && { spec: engine });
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
