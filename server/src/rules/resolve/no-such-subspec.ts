import { listOf } from "../../base/text/words.js";
import type { SpecRepoDependency } from "../../published/dependencies.js";
import { releasesAheadOfIndex } from "../../published/locked-releases.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { defineRule } from "../rule.js";
import { changeString, suggest } from "../suggestions.js";
import { publishedPods } from "./inputs.js";

/** Each version that is checked may need a download. */
const MAX_VERSIONS = 8;

export const noSuchSubspec = defineRule({
  id: "resolve/no-such-subspec",
  severity: "error",
  summary: "No version that the line allows has that subspec.",
  explanation: `podls looks at the newest ${MAX_VERSIONS}. If there are more, it warns: CocoaPods either fails or falls back to a much older one.`,
  example: {
    given: "Networking has the subspecs Core and Images.",
    wrong: "pod 'Networking/Image'",
    right: "pod 'Networking/Images'",
  },
  toolOutput: ["None of your spec sources contain a spec satisfying the dependency: `{pod}/{subspec}`"],
  on: publishedPods,

  *check({ manifest, uses }, project) {
    for (const use of uses) {
      const hasSubspecs = use.name !== use.root || use.pod?.options.length;
      if (!hasSubspecs || use.listing.kind !== "found" || use.listing.gap) continue;
      for (const name of use.pod?.names ?? [use.name]) {
        const newest = name.includes("/") && lacking(use, name);
        if (!newest || !hasAllVersions(use) || releasesAheadOfIndex(project, manifest).length > 0) continue;
        const names = newest.descendants.map((spec) => spec.name);
        const { meant, question } = suggest(name, names);
        const isSure = use.versionStatus.matching.length <= MAX_VERSIONS && manifest.kind === "podfile";
        const others =
          names.length > 0
            ? ` It has ${listOf(newest.children.slice(0, 12).map(({ baseName }) => baseName))}.`
            : "";
        yield {
          at: use.written.name.at,
          severity: isSure ? "error" : "warning",
          message: `${use.root} ${newest.version} has no subspec ${name.slice(use.root.length + 1)}.${question || others}`,
          fixes: name === use.name ? changeString(manifest.text, use.written.name, meant) : [],
        };
      }
    }
  },
});

/** A newer version may have the subspec, so a cached index is checked with its server. */
function hasAllVersions({ entry }: SpecRepoDependency): boolean {
  const listing = entry.confirmed();
  return listing.kind === "found" && !listing.gap;
}

/** Returns the spec that would be used, if it and all other checked versions lack the subspec. */
function lacking(use: SpecRepoDependency, name: string): Spec | undefined {
  let first: Spec | undefined;
  for (const version of [use.versionStatus.current, ...use.versionStatus.matching.slice(0, MAX_VERSIONS)]) {
    const found = use.specOf(version);
    if (!found?.complete || found.spec.find(name)) return undefined;
    first ??= found.spec;
  }
  return first;
}
