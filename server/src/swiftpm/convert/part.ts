// A part is the specs that compile together: the pod with its default subspecs, or one other spec.

import { rootName } from "../../manifests/pod-name.js";
import type { Spec } from "../../manifests/specification/spec.js";
import type { Library } from "./library.js";
import type { Condition } from "./package.js";

export interface Part {
  /** The spec that notes about the whole part go to. */
  readonly spec: Spec;
  /** Each spec with each platform on which it is used. */
  readonly uses: readonly SpecUse[];
}

export interface SpecUse {
  readonly spec: Spec;
  readonly platform: string;
}

/** Something that a part has on some platforms, with the first spec that has it. */
export interface Found<T> extends Condition {
  readonly item: T;
  readonly spec: Spec;
}

/** What `pod 'Name'` installs. */
export function defaultPart({ root, platforms }: Library): Part {
  const uses = platforms.flatMap((platform) => {
    const specs = new Set([root]);
    for (const spec of specs) for (const needed of siblingsNeededBy(spec, platform)) specs.add(needed);
    return [...specs].filter((spec) => spec.supports(platform)).map((spec) => ({ spec, platform }));
  });
  return { spec: root, uses };
}

export function partOfOne({ platforms }: Library, spec: Spec): Part {
  return {
    spec,
    uses: platforms.filter((each) => spec.supports(each)).map((platform) => ({ spec, platform })),
  };
}

export function specsOf({ uses }: Part): Spec[] {
  return [...new Set(uses.map(({ spec }) => spec))];
}

/** The specs of the same pod that a spec depends on directly. */
export function siblingsNeededBy(spec: Spec, platform?: string): Spec[] {
  return spec
    .dependencies(platform)
    .flatMap(({ name }) => (rootName(name) === spec.root.name ? (spec.find(name) ?? []) : []));
}

/** The distinct items over a part. Those that only some of its platforms have get a condition. */
export function collect<T>(part: Part, itemsOf: (use: SpecUse) => readonly T[]): Found<T>[] {
  const found = new Map<string, { item: T; spec: Spec; platforms: Set<string> }>();
  for (const use of part.uses) {
    for (const item of itemsOf(use)) {
      const key = JSON.stringify(item);
      const entry = found.get(key) ?? { item, spec: use.spec, platforms: new Set() };
      found.set(key, entry);
      entry.platforms.add(use.platform);
    }
  }
  const all = new Set(part.uses.map(({ platform }) => platform));
  return [...found.values()].map(({ item, spec, platforms }) => ({
    item,
    spec,
    platforms: platforms.size < all.size ? [...platforms] : undefined,
  }));
}
