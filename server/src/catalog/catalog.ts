import { once } from "../base/memo.js";
import { rootName } from "../manifests/pod-name.js";
import { compareVersions, type Version } from "../versions/version.js";
import type { Access } from "./access.js";
import { isSafeName } from "./layout.js";
import type {
  CatalogOptions,
  Deprecation,
  Freshness,
  LookupOptions,
  PublishedVersion,
  Source,
  SourceStatus,
  SpecAnswer,
  SpecFile,
  Status,
  Unknown,
  VersionsAnswer,
} from "./model.js";
import { openRepo } from "./open-repo.js";
import { PodNames } from "./pod-names.js";
import type { RepoLookup, Repo } from "./repo.js";
import { displayUrl, sourceKey } from "./source-url.js";
import { jsonSpecAt } from "./spec-file.js";
import { worseStatus } from "./status.js";

const LOCAL_SUFFIX = ".podspec.json";

/**
 * A catalog has the pods that one Podfile can use. It opens each repo once, so it must not outlive the query or
 * request that made it. A name may include a subspec.
 */
export class Catalog {
  private readonly repos = new Map<Source, Repo>();
  private readonly sources = once(() => distinctSources(this.options));

  constructor(
    private readonly access: Access,
    private readonly options: CatalogOptions,
  ) {}

  /** Returns a pod's versions from all repos. A cached index that lacks the pod is revalidated with its server. */
  versions(name: string, lookup: LookupOptions = {}): VersionsAnswer {
    const search = this.search(rootName(name), lookup);
    const versions = pooled(search.listings);
    if (versions.length > 0) return { kind: "found", versions, gap: search.gap, ...search.freshness };
    const isFinal = lookup.confirm || search.gap?.pending || search.freshness.confirmed;
    if (!isFinal) return this.versions(name, { ...lookup, confirm: true });
    return search.gap ?? { kind: "absent", ...search.freshness };
  }

  /** Returns the root spec from the first repo that lists exactly this version. No other repo is sent the name. */
  spec(name: string, version: string, lookup: LookupOptions = {}): SpecAnswer {
    const root = rootName(name);
    const { listings, gap, freshness } = this.search(root, lookup);
    const listing = listings.find((each) => lists(each, version));
    if (!listing) return gap ?? { kind: "absent", ...freshness };
    const { value, status } = listing.repo.spec(root, version);
    if (value?.spec.name === root) return { kind: "found", ...value, source: listing.url };
    return unknown(`the podspec of ${root} ${version} in ${listing.url}`, status);
  }

  /** Whether a published version is deprecated, which may have happened after its podspec was cached. */
  deprecation(name: string, version: string): Deprecation | undefined {
    const root = rootName(name);
    const listing = this.search(root, {}).listings.find((each) => lists(each, version));
    return listing?.repo.deprecation(root, version);
  }

  /**
   * The versions that `pod install` finds without `--repo-update`, since CocoaPods never refreshes its copy of
   * an index by itself. Undefined if it has no copy of any, or if a source cannot be read.
   */
  installedVersions(name: string, lookup: LookupOptions = {}): Version[] | undefined {
    const root = rootName(name);
    const { listings, gap } = this.search(root, lookup);
    const copies = listings.map(({ repo }) => repo.installedVersions(root));
    if (gap || copies.every((copy) => copy === undefined)) return undefined;
    return listings.flatMap(({ reading }, index) => copies[index] ?? reading.value ?? []);
  }

  /** Returns a function that gives a pod's versions, newest first, from the first repo on disk that has it. */
  versionsOnDisk(): (root: string) => readonly Version[] {
    const repos = this.sourcesFor(undefined).map((source) => this.open(source));
    return (root) => repos.map((repo) => repo.versionsOnDisk(root)).find(({ length }) => length > 0) ?? [];
  }

  /** Returns the names of published pods, or only those of `source` if it is given. */
  names(source?: string): PodNames {
    const readings = this.sourcesFor(source).map((each) => this.open(each).names());
    const isComplete = readings.every(({ value, isPartial }) => value !== undefined && !isPartial);
    return new PodNames(
      readings.flatMap(({ value }) => value ?? []),
      isComplete && (source !== undefined || !this.options.hasUnknownSources),
    );
  }

  /**
   * Returns the podspec that the last install saved for a `:path`, `:git` or `:podspec` pod. It is never mixed with
   * published versions.
   */
  localSpec(name: string): SpecFile | undefined {
    const root = rootName(name);
    if (!this.localNames().includes(root)) return undefined;
    return jsonSpecAt(this.access.project, `${this.localDirectory}/${root}${LOCAL_SUFFIX}`);
  }

  localNames(): string[] {
    return (this.localDirectory ? this.access.project.list(this.localDirectory) : [])
      .filter(({ name }) => name.endsWith(LOCAL_SUFFIX))
      .map(({ name }) => name.slice(0, -LOCAL_SUFFIX.length));
  }

  /** Returns the status of each source, after opening it and looking up the published pods `names`. */
  statuses(names: readonly string[] = []): SourceStatus[] {
    const listings = names.flatMap((name) => this.search(rootName(name), {}).listings);
    return this.sourcesFor(undefined).map((source) => {
      const url = displayUrl(source.url);
      const seen = listings.filter((listing) => listing.url === url).map(({ reading }) => reading.status);
      return { url, ...seen.reduce(worseStatus, this.open(source).status()) };
    });
  }

  private search(root: string, lookup: LookupOptions): Search {
    const only = lookup.source ?? this.options.podSources?.get(root)?.url;
    const listings = (isSafeName(root) ? this.sourcesFor(only) : []).map((source): Listing => {
      const repo = this.open(source);
      return { url: displayUrl(source.url), repo, reading: repo.versions(root, lookup.confirm ?? false) };
    });
    // An index that is being confirmed cannot say yet what it lacks.
    const failed = listings.find(
      ({ reading }) => !reading.value || (lookup.confirm && reading.status.state === "fetching"),
    );
    let gap = failed && unknown(`the index of ${failed.url}`, failed.reading.status);
    if (listings.length === 0 || (only === undefined && this.options.hasUnknownSources)) {
      gap ??= {
        kind: "unknown",
        reason: `podls cannot tell which spec repos may have ${root}`,
        pending: false,
      };
    }
    const freshness = {
      age: Math.max(0, ...listings.map(({ reading }) => reading.age)),
      confirmed: listings.every(({ reading }) => reading.confirmed),
    };
    return { listings, gap, freshness };
  }

  private sourcesFor(only: string | undefined): Source[] {
    const sources = this.sources();
    if (only === undefined) return [...sources.values()];
    return [sources.get(sourceKey(only)) ?? { url: only, mayContact: false }];
  }

  private open(source: Source): Repo {
    const repo = this.repos.get(source) ?? openRepo(this.access, source, this.options.offline);
    this.repos.set(source, repo);
    return repo;
  }

  private get localDirectory(): string | undefined {
    return this.options.podsDirectory && `${this.options.podsDirectory}/Local Podspecs`;
  }
}

interface Search {
  readonly listings: readonly Listing[];
  readonly gap: Unknown | undefined;
  readonly freshness: Freshness;
}

interface Listing {
  readonly url: string;
  readonly repo: Repo;
  readonly reading: RepoLookup<readonly Version[]>;
}

/** Keys the sources by their URLs. Where two name one repo, the one that may be contacted counts. */
function distinctSources({ sources, podSources }: CatalogOptions): Map<string, Source> {
  const distinct = new Map<string, Source>();
  for (const source of [...sources, ...(podSources?.values() ?? [])]) {
    const key = sourceKey(source.url);
    if (!distinct.get(key)?.mayContact) distinct.set(key, source);
  }
  return distinct;
}

function lists({ reading }: Listing, version: string): boolean {
  return reading.value?.some(({ text }) => text === version) ?? false;
}

function pooled(listings: readonly Listing[]): PublishedVersion[] {
  const byText = new Map<string, { version: Version; sources: string[] }>();
  for (const { url, reading } of listings) {
    for (const version of reading.value ?? []) {
      byText.set(version.text, { version, sources: [...(byText.get(version.text)?.sources ?? []), url] });
    }
  }
  return [...byText.values()].sort((a, b) => compareVersions(b.version, a.version));
}

function unknown(what: string, status: Status): Unknown {
  if (status.state === "fetching")
    return { kind: "unknown", reason: `${what} is being fetched`, pending: true };
  const reason =
    "reason" in status ? `${what} is not available: ${status.reason}` : `${what} is missing or damaged`;
  return { kind: "unknown", reason, pending: false };
}
