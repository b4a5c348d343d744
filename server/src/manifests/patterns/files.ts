// Finds the files that a podspec's patterns bring in.

import { basename, dirname, extname, join } from "pathe";
import { cached, type Project } from "../../base/query/project.js";
import { confinedTo } from "../../base/trust/confined.js";
import { isHiddenSecret } from "../../base/trust/secrets.js";
import { isCertain } from "../certainty.js";
import type { PlatformName } from "../../schema/platforms.js";
import { attributeOf, baseNameOf } from "../podspec/attributes.js";
import type { Podspec, SpecDefinition } from "../podspec/index.js";
import { entriesOf, entryNamed, itemsOf, textOf, type LocatedValue } from "../statement.js";
import { HEADER_EXTENSIONS, matchPattern, SOURCE_EXTENSIONS } from "./match.js";

const SIGNS_OF_SOURCES = new Set([
  ...SOURCE_EXTENSIONS,
  ...HEADER_EXTENSIONS,
  ".framework",
  ".xcframework",
  ".a",
  ".bundle",
  ".xcassets",
]);
const MAX_FOLDERS = 200;

/**
 * Tells whether the pod's files are beside the podspec, rather than in an archive, a checkout elsewhere, or a
 * script's output.
 */
export function hasOwnFiles(project: Project, podspec: Podspec): boolean {
  const { root, directory, evaluation } = podspec;
  if (!root || evaluation?.changesFiles || attributeOf(root, "prepare_command")) return false;
  const source = attributeOf(root, "source");
  if (source?.value.kind === "unknown" || entryNamed(source, "http")) return false;
  return !isInSpecRepo(podspec) && holdsSources(project, directory);
}

/** Tells whether the podspec lies in folders that are named after its pod and version, as a published one does. */
export function isInSpecRepo({ root, directory }: Podspec): boolean {
  if (!root || basename(dirname(directory)) !== baseNameOf(root)) return false;
  return basename(directory) === textOf(attributeOf(root, "version"));
}

export function matchesOf(
  project: Project,
  { directory }: Pick<Podspec, "directory">,
  pattern: string,
  attribute: string,
): readonly string[] | undefined {
  return isHiddenSecret(pattern) ? undefined : cachedMatches(project, { directory, pattern, attribute });
}

/** Returns the patterns in a value, be it a string, a list, or a map from bundle names or tags. */
export function patternsIn(written: LocatedValue | undefined): LocatedValue[] {
  if (written?.value.kind !== "hash") return itemsOf(written);
  return entriesOf(written).flatMap(({ value }) => itemsOf(entryNamed(value, "paths")?.value ?? value));
}

/** Returns the spec's own patterns for a platform. File patterns are not inherited. */
export function patternsOf(
  spec: SpecDefinition,
  attribute: string,
  platform: PlatformName | undefined,
): LocatedValue[] {
  const sections = platform ? [undefined, platform] : [undefined];
  return sections.flatMap((section) => patternsIn(attributeOf(spec, attribute, section)));
}

/** Returns what the patterns match together, less the spec's `exclude_files`. Returns undefined if that is unknown. */
export function filesOf(
  project: Project,
  podspec: Podspec,
  { spec, platform }: { spec: SpecDefinition; platform: PlatformName | undefined },
  attribute: string,
  patterns = patternsOf(spec, attribute, platform),
): string[] | undefined {
  const matchAll = (all: readonly LocatedValue[], name: string): string[] | undefined => {
    const lists = all.map((each) =>
      isCertain(each) ? matchesOf(project, podspec, textOf(each) ?? "", name) : undefined,
    );
    return lists.every((list) => list !== undefined) ? [...new Set(lists.flat())] : undefined;
  };
  const included = matchAll(patterns, attribute);
  const excluded = included?.length
    ? matchAll(patternsOf(spec, "exclude_files", platform), "exclude_files")
    : [];
  const unwanted = new Set(excluded);
  return excluded && included?.filter((path) => !unwanted.has(path));
}

const cachedMatches = cached(
  (project, { directory, pattern, attribute }: Record<"directory" | "pattern" | "attribute", string>) =>
    matchPattern(project, directory, pattern, attribute),
);

const holdsSources = cached((project, directory): boolean => {
  const confined = confinedTo(project, directory);
  const queue = [directory];
  for (const [index, folder] of queue.entries()) {
    if (index >= MAX_FOLDERS) return true;
    for (const { name, kind, isLink } of confined.list(folder)) {
      if (SIGNS_OF_SOURCES.has(extname(name)) && name !== "Package.swift") return true;
      if (kind === "directory" && !isLink && !/^(\.|node_modules$|Pods$)/.test(name))
        queue.push(join(folder, name));
    }
  }
  return false;
});
