// Implements CocoaPods' file patterns. They are matched against a list of relative paths, so they differ from a
// shell's.

import { extname, join } from "pathe";
import { memoize } from "../../base/memo.js";
import type { Project } from "../../base/query/project.js";
import { wildcardMatcher } from "../../base/text/wildcard.js";
import { confinedTo } from "../../base/trust/confined.js";

export const HEADER_EXTENSIONS = [".h", ".hh", ".hpp", ".ipp", ".tpp", ".hxx", ".def", ".inl", ".inc"];
export const SOURCE_EXTENSIONS = [".m", ".mm", ".i", ".c", ".cc", ".cxx", ".cpp", ".c++", ".swift"];

const MATCHES_FOLDERS =
  /^(resources|resource_bundles|on_demand_resources|preserve_paths|vendored_frameworks|exclude_files)$/;
const MAX_ENTRIES = 200_000;
const MAX_ALTERNATIVES = 256;

/** Paths relative to `root`, sorted. Undefined if finding out would take too long, or need a private folder. */
export function matchPattern(
  unconfined: Project,
  root: string,
  pattern: string,
  attribute: string,
): string[] | undefined {
  const project = confinedTo(unconfined, root);
  const found = new Map<string, boolean>();
  let entries = 0;
  const skipped: string[] = [];
  const visited = new Set<string>();
  // Each alternative of a pattern walks the same folders.
  const entriesIn = memoize((folder) => {
    const listed = project.list(join(root, folder));
    if (listed.length === 0 && project.isPrivate(join(root, folder))) skipped.push(folder);
    return listed.map(({ name, kind, isLink }) => ({ name, kind, isLink, lower: name.toLowerCase() }));
  });
  const visit = (folder: string, segments: readonly string[], isLiteral: boolean): void => {
    const [segment = "", ...rest] = segments;
    const state = `${isLiteral} ${folder}\n${segments.join("/")}`;
    if (visited.has(state) || entries > MAX_ENTRIES) return;
    visited.add(state);
    const isRecursive = !isLiteral && segment === "**" && rest.length > 0;
    if (isRecursive) visit(folder, rest, false);
    const matches = isLiteral ? (name: string) => name === segment : wildcardMatcher(segment);
    for (const { name, kind, isLink, lower } of entriesIn(folder)) {
      entries++;
      const isCandidate = rest.length === 0 || (kind === "directory" && !isLink);
      if (!isCandidate || !matches(lower)) continue;
      if (rest.length === 0) found.set(folder + name, kind === "directory");
      else visit(`${folder}${name}/`, isRecursive ? segments : rest, isLiteral);
    }
  };
  const search = (text: string, isLiteral: boolean): void =>
    visit("", text.toLowerCase().split("/").slice(0, 100), isLiteral);

  const below = patternBelow(attribute);
  search(below ? pattern.replace(/\/$/, "") : pattern, true);
  const folder = below && [...found].find(([, isFolder]) => isFolder)?.[0];
  if (folder) found.clear();
  const alternatives = found.size > 0 ? [] : alternativesOf(folder ? `${folder}/${below}` : pattern);
  for (const alternative of alternatives ?? []) search(alternative, false);
  if (!alternatives || entries > MAX_ENTRIES || skipped.length > 0) return undefined;
  return [...found]
    .filter(([, isFolder]) => !isFolder || MATCHES_FOLDERS.test(attribute))
    .map(([path]) => path)
    .sort();
}

export function isHeader(path: string): boolean {
  return HEADER_EXTENSIONS.includes(extname(path));
}

/** Returns why a pattern can match nothing whatever is on disk, if that is so. */
export function patternPitfall(pattern: string): string | undefined {
  if (/(^|\/)\.\.?(\/|$)/.test(pattern))
    return "Patterns cannot use ./ or ../, so files must lie in or below the podspec's folder.";
  if (/\{[^}]*, /.test(pattern)) return "A space inside { } is part of the name.";
  if (pattern.includes("//")) return "Two slashes in a row match nothing.";
  if (/^[^{]*, /.test(pattern)) return "Each pattern needs a string of its own.";
  return /\*\*([^/]|$)/.test(pattern) ? "** goes into subfolders only when a slash follows it." : undefined;
}

/** Returns what a pattern that names a folder stands for. */
function patternBelow(attribute: string): string | undefined {
  if (attribute === "source_files") return `*{${[...SOURCE_EXTENSIONS, ...HEADER_EXTENSIONS].join(",")}}`;
  if (attribute === "public_header_files") return `*{${HEADER_EXTENSIONS.join(",")}}`;
  return attribute === "exclude_files" ? "**/*" : undefined;
}

/** Groups do not nest, lose their trailing empty choices, and take the same choice where they repeat. */
function alternativesOf(pattern: string): string[] | undefined {
  let alternatives = [pattern];
  for (const group of new Set(pattern.slice(0, 2000).match(/\{[^}]*\}/g))) {
    const choices = group.slice(1, -1).split(",");
    while (choices.at(-1) === "") choices.pop();
    alternatives = alternatives.flatMap((each) =>
      choices.map((choice) => each.replaceAll(group, () => choice)),
    );
    if (alternatives.length > MAX_ALTERNATIVES) return undefined;
  }
  return alternatives;
}
