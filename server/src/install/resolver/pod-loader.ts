import { groupedBy } from "../../base/groups.js";
import { memoizeWeak } from "../../base/memo.js";
import { rootName } from "../../manifests/pod-name.js";
import { compareVersions, parseVersion, type Version } from "../../versions/version.js";
import { PodVersions, type PodSource } from "./pod-versions.js";
import type { LockedSpec, PodQuery, RequestedDependency, ResolveRequest, SpecProvider } from "./request.js";

/** Loads each pod from the provider once, when it is first needed. */
export class PodLoader {
  private readonly loaded = new Map<string, Promise<PodVersions>>();
  private readonly requested: ReadonlyMap<string, RequestedDependency[]>;
  private readonly locked: ReadonlyMap<string, LockedSpec[]>;

  constructor(
    request: ResolveRequest,
    private readonly provider: SpecProvider,
  ) {
    this.requested = byRootName(request.targets.flatMap(({ dependencies }) => dependencies));
    this.locked = byRootName(request.locked ?? []);
  }

  /** Returns the pod that a spec of this name belongs to. */
  of(specName: string): Promise<PodVersions> {
    const name = rootName(specName);
    let pod = this.loaded.get(name);
    if (!pod) this.loaded.set(name, (pod = this.load(name)));
    return pod;
  }

  isLocked(specName: string): boolean {
    return this.locked.get(rootName(specName))?.some(({ name }) => name === specName) ?? false;
  }

  /** Nearly all locked podspecs will be needed, and their versions are known before the search reaches them. */
  prefetchLocked(): void {
    for (const [name, [spec]] of this.locked) {
      if (spec?.version && !this.isExternal(name)) this.provider.prefetch?.(this.query(name), spec.version);
    }
  }

  private async load(name: string): Promise<PodVersions> {
    const pins = [...new Set(this.locked.get(name)?.flatMap(({ version }) => version ?? []))];
    const requirements = this.requested.get(name)?.flatMap((dependency) => dependency.requirements) ?? [];
    // CocoaPods sometimes writes such a lockfile, and then installs from it.
    if (pins.length > 1) {
      const source = unreadable(`The lockfile has parts of ${name} at different versions.`);
      return new PodVersions(name, source, undefined, requirements);
    }
    const source = await (this.isExternal(name) ? this.external(name) : this.published(name));
    return new PodVersions(name, source, pins[0], requirements);
  }

  private async external(name: string): Promise<PodSource> {
    const spec = await this.provider.externalSpec(name);
    if ("unknown" in spec) return unreadable(spec.unknown);
    const version = spec.version ? parseVersion(spec.version) : undefined;
    if (!version) return unreadable(`The podspec of ${name} has no valid version.`);
    return { versions: [version], external: true, read: () => spec };
  }

  private async published(name: string): Promise<PodSource> {
    const query = this.query(name);
    const texts = await this.provider.versions(query);
    if ("unknown" in texts) return unreadable(texts.unknown);
    return {
      versions: oldestFirst(texts),
      read: (version) => this.provider.spec(query, version),
      prefetch: (version) => this.provider.prefetch?.(query, version),
    };
  }

  private isExternal(name: string): boolean {
    return this.requested.get(name)?.some(({ external }) => external) ?? false;
  }

  private query(name: string): PodQuery {
    return {
      name,
      source: this.requested.get(name)?.find(({ source }) => source)?.source,
      lockedRepo: this.locked.get(name)?.[0]?.repo,
    };
  }
}

function unreadable(reason: string): PodSource {
  return { versions: [], unreadable: reason };
}

function byRootName<T extends { readonly name: string }>(items: readonly T[]): Map<string, T[]> {
  return groupedBy(items, ({ name }) => rootName(name));
}

/** Resolving again, after an edit or to try a remedy, meets the same lists. */
const oldestFirst = memoizeWeak((texts: readonly string[]): readonly Version[] =>
  [...new Set(texts)].flatMap((text) => parseVersion(text) ?? []).sort(compareVersions),
);
