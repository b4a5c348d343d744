import { isObject } from "../../base/objects.js";
import { platformNamed, PLATFORMS } from "../../schema/platforms.js";
import { asList, asText, asTexts, entryOf, type JsonObject } from "./json.js";

const ALL_PLATFORMS: readonly string[] = PLATFORMS.map(({ name }) => name);

/** Reads what `pod ipc spec` prints. Returns undefined unless it is an object with a name. */
export function specFromJson(json: unknown): Spec | undefined {
  const name = asText(entryOf(json, "name"));
  return isObject(json) && name ? new Spec(json, name, "library", undefined) : undefined;
}

export type SpecKind = "library" | "test" | "app";

export interface SpecDependency {
  readonly name: string;
  /** They are as written, so possibly malformed. Those of ancestors and of the platform section add up. */
  readonly requirements: readonly string[];
  /** They are in lower case, and absent if the dependency is linked in all. */
  readonly configurations?: readonly string[];
  /** It is a default subspec, which nobody wrote as a dependency. */
  readonly implicit?: true;
}

/**
 * This is a read-only view of a podspec or one of its subspecs, published or local. It works out only what is asked.
 * macOS goes by `osx`. See facts.ts for what describes the pod, attribute.ts for all else.
 */
export class Spec {
  /** The name includes any subspec, as in `Firebase/Auth`. */
  readonly name: string;
  readonly root: Spec;
  private cachedLineage: readonly Spec[] | undefined;
  private cachedPlatforms: readonly string[] | undefined;
  private cachedChildren: readonly Spec[] | undefined;
  private byName: ReadonlyMap<string, Spec> | undefined;
  private ownPlatforms: ReadonlyMap<string, string | undefined> | undefined;
  private commonDependencies: readonly SpecDependency[] | undefined;
  private dependenciesByPlatform: Map<string | undefined, readonly SpecDependency[]> | undefined;

  constructor(
    /** These are its own attributes, as written. */
    readonly json: JsonObject,
    readonly baseName: string,
    readonly kind: SpecKind,
    readonly parent: Spec | undefined,
  ) {
    this.name = parent ? `${parent.name}/${baseName}` : baseName;
    this.root = parent?.root ?? this;
  }

  /** Returns the root's version as written, so possibly malformed. */
  get version(): string | undefined {
    return asText(this.root.json.version);
  }

  /** Returns subspecs, then test specs, then app specs. */
  get children(): readonly Spec[] {
    return (this.cachedChildren ??= [
      ...this.childrenUnder("subspecs", "library"),
      ...this.childrenUnder("testspecs", "test"),
      ...this.childrenUnder("appspecs", "app"),
    ]);
  }

  /** Returns children at any depth, each before its own. */
  get descendants(): Spec[] {
    const found: Spec[] = [];
    const waiting = this.children.toReversed();
    for (let spec = waiting.pop(); spec; spec = waiting.pop()) {
      found.push(spec);
      for (const child of spec.children.toReversed()) waiting.push(child);
    }
    return found;
  }

  /** Returns the specs from the root down to this spec. */
  get lineage(): readonly Spec[] {
    if (this.cachedLineage) return this.cachedLineage;
    const lineage: Spec[] = [this];
    for (let spec = this.parent; spec; spec = spec.parent) lineage.push(spec);
    return (this.cachedLineage = lineage.reverse());
  }

  /** Finds any spec of the same pod, by its full name in exact case. */
  find(name: string): Spec | undefined {
    if (name === this.name) return this;
    if (name === this.root.name) return this.root;
    if (name[this.root.name.length] !== "/" || !name.startsWith(this.root.name)) return undefined;

    let spec: Spec | undefined = this.root;
    for (const part of name.slice(this.root.name.length + 1).split("/")) {
      spec = spec && spec.childNamed(part);
    }
    return spec;
  }

  /** Returns the platforms that it names, else those of its parent, else all. */
  get platforms(): readonly string[] {
    if (this.cachedPlatforms) return this.cachedPlatforms;
    const declaring = this.lineage.findLast((spec) => spec.declaredPlatforms().size > 0);
    return (this.cachedPlatforms = declaring ? [...declaring.declaredPlatforms().keys()] : ALL_PLATFORMS);
  }

  supports(platform: string): boolean {
    return this.platforms.includes(platform);
  }

  /**
   * Returns the lowest OS version, as written. Returns undefined if any will do, or if the platform is not supported.
   */
  deploymentTarget(platform: string): string | undefined {
    if (!this.supports(platform)) return undefined;
    return this.lineage
      .map((spec) => spec.declaredPlatforms().get(platform))
      .findLast((version) => version !== undefined);
  }

  /** Returns the full names of the subspecs that come with this spec. One named as a default may not exist. */
  get defaultSubspecNames(): string[] {
    const written = asTexts(this.json.default_subspecs ?? this.json.default_subspec);
    if (written[0] === "none") return [];
    if (written.length > 0) return written.map((name) => `${this.name}/${name}`);
    return this.children.filter(({ kind }) => kind === "library").map(({ name }) => name);
  }

  get defaultSubspecs(): Spec[] {
    return this.defaultSubspecNames.flatMap((name) => this.find(name) ?? []);
  }

  /**
   * Returns its own and inherited dependencies, then its default subspecs. Without a platform, those of all that it
   * supports, as the lockfile lists them; a name then appears once for each different list of requirements.
   */
  dependencies(platform?: string): readonly SpecDependency[] {
    this.dependenciesByPlatform ??= new Map();
    let dependencies = this.dependenciesByPlatform.get(platform);
    if (!dependencies) {
      const written = this.writtenDependencies(platform);
      const implicit = this.implicitDependencies(platform);
      dependencies = implicit.length > 0 ? written.concat(implicit) : written;
      this.dependenciesByPlatform.set(platform, dependencies);
    }
    return dependencies;
  }

  private childNamed(name: string): Spec | undefined {
    this.byName ??= new Map(this.children.toReversed().map((child) => [child.baseName, child]));
    return this.byName.get(name);
  }

  private childrenUnder(key: string, kind: SpecKind): Spec[] {
    return asList(this.json[key]).flatMap((json) => {
      const name = asText(entryOf(json, "name"));
      if (!isObject(json) || !name) return [];
      // Before there was a `testspecs` key, test specs were listed among the subspecs.
      return new Spec(json, name, kind === "library" && json.test_type ? "test" : kind, this);
    });
  }

  private declaredPlatforms(): ReadonlyMap<string, string | undefined> {
    if (this.ownPlatforms) return this.ownPlatforms;
    const { platforms } = this.json;
    const entries = isObject(platforms)
      ? Object.entries(platforms)
      : asTexts(platforms).map((name) => [name, undefined] as const);
    return (this.ownPlatforms = new Map(
      entries.map(([name, value]) => [normalPlatform(name), asText(value)]),
    ));
  }

  private writtenDependencies(platform: string | undefined): readonly SpecDependency[] {
    const { lineage } = this;
    const addsSome = (name: string) => lineage.some(({ json }) => entryOf(json[name], "dependencies"));
    if (!(platform === undefined ? ALL_PLATFORMS : [platform]).some(addsSome))
      return (this.commonDependencies ??= mergeDependencies(lineage, undefined));
    if (platform !== undefined) return mergeDependencies(lineage, platform);
    const all = this.platforms.flatMap((name) => mergeDependencies(lineage, name));
    return [...new Map(all.map((each) => [[each.name, ...each.requirements].join("\n"), each])).values()];
  }

  private implicitDependencies(platform: string | undefined): SpecDependency[] {
    const requirements = this.version === undefined ? [] : [`= ${this.version}`];
    return this.defaultSubspecs
      .filter((subspec) => platform === undefined || subspec.supports(platform))
      .map(({ name }) => ({ name, requirements, implicit: true }));
  }
}

function mergeDependencies(lineage: readonly Spec[], platform: string | undefined): SpecDependency[] {
  const merged = new Map<string, SpecDependency>();
  const lists = lineage.map(({ json }) => json.configuration_pod_whitelist).filter(isObject);
  const sections = lineage.flatMap(({ json }) => (platform === undefined ? [json] : [json, json[platform]]));
  for (const written of sections.map((section) => entryOf(section, "dependencies")).filter(isObject)) {
    for (const name of Object.keys(written)) {
      const texts = asTexts(written[name]);
      const all = merged.get(name)?.requirements.concat(texts) ?? texts;
      const requirements = all.length > 1 ? [...new Set(all)] : all;
      const configurations = lists.length > 0 ? configurationsIn(lists, name) : undefined;
      merged.set(name, configurations ? { name, requirements, configurations } : { name, requirements });
    }
  }
  return [...merged.values()];
}

function configurationsIn(lists: readonly JsonObject[], name: string): string[] | undefined {
  const listed = lists.map((list) => entryOf(list, name)).findLast(Boolean);
  return listed ? asTexts(listed).map((each) => each.toLowerCase()) : undefined;
}

/** CocoaPods never checks that a podspec's platform exists. */
export function normalPlatform(written: string): string {
  const name = written.toLowerCase();
  return name === "xros" ? "visionos" : (platformNamed(name)?.name ?? name);
}
