// The files that CocoaPods would use for a part, as absolute paths.

import { basename, extname, join } from "pathe";
import { isObject } from "../../base/objects.js";
import { matchesOf } from "../../manifests/patterns/files.js";
import { isHeader } from "../../manifests/patterns/match.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asTexts } from "../../manifests/specification/json.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { isAutomaticResource, isResourceFolder, isSkipped, languageOf } from "./file-rules.js";
import { stepsDown } from "./folders.js";
import { type Library, someFiles } from "./library.js";
import { collect, type Found, type Part, type SpecUse } from "./part.js";
import { withoutUnguardedPlatforms } from "./platform-files.js";

export interface PodFiles {
  readonly sources: readonly string[];
  /** The sources that are compiled without automatic reference counting. */
  readonly withoutArc: readonly string[];
  readonly headers: readonly string[];
  readonly publicHeaders: readonly string[];
  readonly bundles: readonly Bundle[];
  readonly frameworks: readonly Found<string>[];
}

export interface Bundle {
  /** Undefined for `resources`, which are in no bundle of their own. */
  readonly name: string | undefined;
  readonly spec: Spec;
  /** Files and folders. */
  readonly paths: readonly string[];
}

/** Xcode turns these into resources when it finds them among the sources. */
const COMPILED_RESOURCES = [".mlmodel", ".intentdefinition", ".xcprivacy"];
/** These do nothing among a pod's sources. */
const INERT = /(^|\/)(README|LICEN[CS]E|CHANGELOG)[^/]*$|\.(md|txt|plist|modulemap|pch)$/i;

export function podFilesOf(library: Library, part: Part): PodFiles {
  const everywhere = (filesOf: (use: SpecUse) => string[]) => collect(part, filesOf).map(({ item }) => item);
  const found = collect(part, (use) => matched(library, use, "source_files")).filter(
    ({ item }) => !/\.(xc)?framework\//.test(item.slice(library.podspec.directory.length)),
  );
  const isCode = ({ item }: Found<string>) => languageOf(item) !== undefined || isHeader(item);
  const code = withoutUnguardedPlatforms(library, part, found.filter(isCode));
  const [sources, headers] = [code.filter(languageOf), code.filter(isHeader)];
  const isPublic = new Set(everywhere((use) => publicHeadersOf(library, use)));
  const isManual = new Set(everywhere((use) => withoutArc(library, use)));
  const others = found.filter((each) => !isCode(each));
  return {
    sources,
    withoutArc: sources.filter((path) => /\.mm?$/.test(path) && isManual.has(path)),
    headers,
    publicHeaders: headers.filter((path) => isPublic.has(path)),
    bundles: [...resourcesAmongSources(library, part, others), ...bundlesOf(library, part)],
    frameworks: collect(part, (use) => matched(library, use, "vendored_frameworks")),
  };
}

/** What an attribute's patterns match, less `exclude_files` and less what podls must not link to. */
export function matched(library: Library, use: SpecUse, attribute: string, patterns?: unknown): string[] {
  const { project, podspec, notes, packageRoot } = library;
  const matchAll = (name: string, value = effectiveValue(use.spec, name, use.platform)) =>
    asTexts(value).flatMap((pattern) => {
      const paths = matchesOf(project, podspec, pattern, name);
      if (!paths)
        notes.blocker([use.spec, name], `podls cannot list the files that ${pattern} matches. Narrow it.`);
      return paths ?? [];
    });
  const excluded = new Set(matchAll("exclude_files"));
  const paths = [...new Set(matchAll(attribute, patterns))]
    .filter((path) => !excluded.has(path))
    .map((path) => join(podspec.directory, path))
    .filter((path) => !stepsDown(podspec.directory, path).some((step) => isSkipped(step, packageRoot)));
  const unusable = paths.filter((path) => !project.status(path));
  if (unusable.length > 0) {
    notes.todo(
      [use.spec, attribute],
      `The package leaves out ${someFiles(library, unusable)}: podls does not touch what may hold secrets, nor links that lead nowhere or out of the project. Add what is needed by hand.`,
    );
  }
  return paths.filter((path) => project.status(path));
}

function publicHeadersOf(library: Library, use: SpecUse): string[] {
  const named = matched(library, use, "public_header_files");
  const hidden = new Set(
    ["private_header_files", "project_header_files"].flatMap((name) => matched(library, use, name)),
  );
  return (named.length > 0 ? named : matched(library, use, "source_files")).filter(
    (path) => !hidden.has(path),
  );
}

function withoutArc(library: Library, use: SpecUse): string[] {
  const requiresArc = effectiveValue(use.spec, "requires_arc", use.platform) ?? true;
  const flags = asTexts(effectiveValue(use.spec, "compiler_flags", use.platform)).join(" ");
  if (flags.includes("-fno-objc-arc")) return matched(library, use, "source_files");
  if (requiresArc === true || flags.includes("-fobjc-arc")) return [];
  const automatic = new Set(matched(library, use, "source_files", requiresArc));
  return matched(library, use, "source_files").filter((path) => !automatic.has(path));
}

function bundlesOf(library: Library, part: Part): Bundle[] {
  const bundles = new Map<string | undefined, { spec: Spec; paths: Set<string> }>();
  for (const use of part.uses) {
    const named = effectiveValue(use.spec, "resource_bundles", use.platform);
    const lists = [
      [undefined, matched(library, use, "resources")] as const,
      ...Object.entries(isObject(named) ? named : {}).map(
        ([name, patterns]) => [name, matched(library, use, "resource_bundles", patterns)] as const,
      ),
    ];
    for (const [name, paths] of lists.filter(([, each]) => each.length > 0)) {
      const earlier = bundles.get(name);
      bundles.set(name, {
        spec: earlier?.spec ?? use.spec,
        paths: new Set([...(earlier?.paths ?? []), ...paths]),
      });
    }
  }
  return [...bundles].map(([name, { spec, paths }]) => ({ name, spec, paths: [...paths] }));
}

function resourcesAmongSources(library: Library, part: Part, others: readonly Found<string>[]): Bundle[] {
  const declared = new Set(bundlesOf(library, part).flatMap(({ paths }) => paths));
  const steps = (path: string) => stepsDown(library.podspec.directory, path);
  const undeclared = others.filter(({ item }) => !steps(item).some((step) => declared.has(step)));
  const isResource = ({ item }: Found<string>) =>
    isAutomaticResource(item) ||
    COMPILED_RESOURCES.includes(extname(item)) ||
    steps(item).some(isResourceFolder);
  const lost = undeclared.filter((each) => !isResource(each) && !INERT.test(basename(each.item)));
  if (lost[0]) {
    const files = someFiles(
      library,
      lost.map(({ item }) => item),
    );
    library.notes.todo(
      [lost[0].spec, "source_files"],
      `source_files matches ${files}, which SwiftPM does not compile. Add to resources what the code loads.`,
    );
  }
  const resources = undeclared.filter(isResource);
  return resources[0]
    ? [{ name: undefined, spec: resources[0].spec, paths: resources.map(({ item }) => item) }]
    : [];
}

export function hasCode({ sources, headers, frameworks }: PodFiles): boolean {
  return sources.length + headers.length + frameworks.length > 0;
}
