import type { Ignore } from "ignore";
import { join, relative } from "pathe";
import { ignoreLibrary } from "../libraries.js";
import { ancestors } from "../paths.js";
import { cached, type Project } from "../query/project.js";

/** This is one file of ignore patterns. */
export interface Exclusions {
  readonly directory: string;
  readonly patterns: Ignore;
}

/** Whether `path` is absent because it, or an absent folder that it lies in, is never committed. */
export function isIgnoredAndAbsent(project: Project, path: string): boolean {
  const absent = [...ancestors(path)].filter((each) => !project.status(each));
  const outermost = absent.at(-1);
  if (outermost === undefined) return false;
  const exclusions = exclusionsAbove(project, outermost);
  // In an ignored folder that is there, such as node_modules, whatever fills it has already run.
  const present = join(outermost, "..");
  return !isExcluded(exclusions, present, true) && isExcluded(exclusions, path, true);
}

/** Those of the repository around a folder, strongest first. */
export function exclusionsAbove(project: Project, folder: string): Exclusions[] {
  const found: Exclusions[] = [];
  for (const directory of ancestors(folder)) {
    if (directory !== folder) found.push(...gitignoreIn(project, directory));
    if (project.status(join(directory, ".git"))) {
      return [...found, ...readExclusions(project, directory, ".git/info/exclude")];
    }
  }
  return [];
}

export const gitignoreIn = cached((project, directory) => readExclusions(project, directory, ".gitignore"));

export function isExcluded(exclusions: readonly Exclusions[], path: string, isDirectory: boolean): boolean {
  for (const { directory, patterns } of exclusions) {
    if (directory === path) continue;
    const { ignored, unignored } = patterns.test(relative(directory, path) + (isDirectory ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

export function compilePatterns(patterns: string | readonly string[]): Ignore {
  return ignoreLibrary()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

function readExclusions(project: Project, directory: string, name: string): Exclusions[] {
  const { text } = project.read(join(directory, name));
  return text ? [{ directory, patterns: compilePatterns(text) }] : [];
}
