import ignore, { type Ignore } from "ignore";
import { join, relative } from "pathe";
import { fileKindOf } from "../base/file-kind.js";
import { ancestors } from "../base/paths.js";
import type { Project } from "../base/query/project.js";

const NEVER_SEARCHED = new Set([".git", "Pods", "node_modules"]);

/** One file of ignore patterns. */
interface Exclusions {
  readonly directory: string;
  readonly patterns: Ignore;
}

/** The files of podls' kinds below a folder. Like git, it obeys .gitignore and enters no linked folder. */
export function findFiles(project: Project, folder: string, onDenied?: (folder: string) => void): string[] {
  const inherited = exclusionsAbove(project, folder);
  // Whoever names an ignored folder wants it searched.
  return [...search(project, folder, isExcluded(inherited, folder, true) ? [] : inherited, onDenied)];
}

function* search(
  project: Project,
  directory: string,
  inherited: readonly Exclusions[],
  onDenied?: (folder: string) => void,
): Generator<string> {
  if (project.status(directory)?.isDenied) return onDenied?.(directory);
  const entries = project.list(directory);
  const hasOwn = entries.some(({ name }) => name === ".gitignore");
  const exclusions = hasOwn ? [...readExclusions(project, directory, ".gitignore"), ...inherited] : inherited;
  for (const { name, kind, isLink } of entries) {
    const path = join(directory, name);
    if (kind === "file") {
      const mayBeOurs = !name.includes(".") || fileKindOf(path);
      if (!mayBeOurs || isExcluded(exclusions, path, false)) continue;
      if (fileKindOf(path, () => project.read(path).text)) yield path;
    } else if (kind === "directory" && !isLink && !NEVER_SEARCHED.has(name)) {
      if (!isExcluded(exclusions, path, true)) yield* search(project, path, exclusions, onDenied);
    }
  }
}

/** Those of the enclosing repository, strongest first. */
function exclusionsAbove(project: Project, folder: string): Exclusions[] {
  const found: Exclusions[] = [];
  for (const directory of ancestors(folder)) {
    if (directory !== folder) found.push(...readExclusions(project, directory, ".gitignore"));
    if (project.status(join(directory, ".git"))) {
      return [...found, ...readExclusions(project, directory, ".git/info/exclude")];
    }
  }
  return [];
}

function readExclusions(project: Project, directory: string, name: string): Exclusions[] {
  const { text } = project.read(join(directory, name));
  return text
    ? [{ directory, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }]
    : [];
}

function isExcluded(exclusions: readonly Exclusions[], path: string, isDirectory: boolean): boolean {
  for (const { directory, patterns } of exclusions) {
    if (directory === path) continue;
    const { ignored, unignored } = patterns.test(relative(directory, path) + (isDirectory ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
