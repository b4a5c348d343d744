// Implements CocoaPods' file patterns. They are matched against a list of relative paths, so they differ from a
// shell's.

import { extname } from "pathe";
import { groupedBy } from "../../base/groups.js";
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
const MAX_SEGMENTS = 100;

/** Alternatives that differ only in the file's name, as in `*.{h,m}`, need one walk through the folders. */
interface Search {
  readonly folders: readonly string[];
  readonly names: readonly string[];
}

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
  const prefix = root.endsWith("/") ? root : `${root}/`;
  const entriesIn = memoize((folder) => {
    const path = folder ? prefix + folder.slice(0, -1) : root;
    const listed = project.list(path);
    if (listed.length === 0 && project.isPrivate(path)) skipped.push(folder);
    return listed;
  });
  const search = ({ folders, names }: Search, isLiteral: boolean): void => {
    const matcherOf = isLiteral ? (text: string) => (name: string) => name === text : wildcardMatcher;
    const [folderMatchers, nameMatchers] = [folders.map(matcherOf), names.map(matcherOf)];
    const visited = new Set<string>();
    const visit = (folder: string, depth: number): void => {
      const state = `${depth} ${folder}`;
      if (visited.has(state) || entries > MAX_ENTRIES) return;
      visited.add(state);
      const isRecursive = !isLiteral && folders[depth] === "**";
      if (isRecursive) visit(folder, depth + 1);
      const matchesFolder = folderMatchers[depth];
      const listed = entriesIn(folder);
      entries += listed.length * (matchesFolder ? 1 : names.length);
      listed.forEach(({ name, kind, isLink }) => {
        if (matchesFolder && (kind !== "directory" || isLink)) return;
        const lower = name.toLowerCase();
        if (matchesFolder?.(lower)) visit(`${folder}${name}/`, isRecursive ? depth : depth + 1);
        if (!matchesFolder && nameMatchers.some((matches) => matches(lower)))
          found.set(folder + name, kind === "directory");
      });
    };
    visit("", 0);
  };

  const below = patternBelow(attribute);
  for (const literal of searchesFor([below ? pattern.replace(/\/$/, "") : pattern])) search(literal, true);
  const folder = below && [...found].find(([, isFolder]) => isFolder)?.[0];
  if (folder) found.clear();
  const alternatives = found.size > 0 ? [] : alternativesOf(folder ? `${folder}/${below}` : pattern);
  for (const each of searchesFor(alternatives ?? [])) search(each, false);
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

function searchesFor(alternatives: readonly string[]): Search[] {
  const paths = alternatives.map((text) => text.toLowerCase().split("/").slice(0, MAX_SEGMENTS));
  const groups = groupedBy(paths, (segments) => JSON.stringify(segments.slice(0, -1)));
  return [...groups.values()].map((group) => ({
    folders: group[0]?.slice(0, -1) ?? [],
    names: group.map((segments) => segments.at(-1) ?? ""),
  }));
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
