import { dirname, join } from "pathe";
import { ancestors } from "../base/paths.js";
import { cached, isFile, type Project } from "../base/query/project.js";
import { mergeConflictsIn } from "../base/text/merge-markers.js";
import type { Location } from "../base/text/span.js";

export interface GemfileLock {
  readonly path: string;
  /** This has every gem of the bundle by name, whether from a registry, git or a folder. */
  readonly gems: ReadonlyMap<string, LockedGem>;
}

export interface LockedGem {
  readonly version: string;
  /** This is the location of `name (version)`. */
  readonly location: Location;
  /** It comes from a registry, and not from Git or a folder. */
  readonly isRelease: boolean;
}

/**
 * Looks in `directory` and above it, up to the repository's root. Returns undefined also if the file makes no sense.
 */
export const nearestGemfileLock = cached((project, directory): GemfileLock | undefined => {
  for (const folder of ancestors(directory)) {
    const path = join(folder, "Gemfile.lock");
    if (isFile(project, path)) return gemfileLockAt(project, path);
    // A Gemfile that was never installed is still the bundle in force.
    if (project.status(join(folder, ".git")) || isFile(project, join(folder, "Gemfile"))) break;
  }
  return undefined;
});

/** Returns the Ruby that `.ruby-version` chooses beside the lockfile, or else the one that the lockfile records. */
export function rubyVersionOf(
  project: Project,
  lock: GemfileLock,
): { version: string; location: Location } | undefined {
  const sources = [
    { path: join(dirname(lock.path), ".ruby-version"), pattern: /(?<=^(?:ruby-)?)\d+\.\d+(?:\.\d+)?/ },
    { path: lock.path, pattern: /(?<=^RUBY VERSION\r?\n {1,4}ruby )\d+\.\d+(?:\.\d+)?/m },
  ];
  for (const { path, pattern } of sources) {
    const match = pattern.exec(project.read(path).text ?? "");
    if (!match) continue;
    const { 0: version, index } = match;
    return { version, location: { path, start: index, end: index + version.length } };
  }
  return undefined;
}

/** Gems are indented by four spaces and their dependencies by six. A platform may follow the version. */
const SECTION_OR_GEM = /^[A-Z]+|^ {4}([^\s(]+) \(([^\s)-]+)(?:-[^\s)]*)?\)/gm;

const gemfileLockAt = cached((project, path): GemfileLock | undefined => {
  const { text } = project.read(path);
  if (text === undefined || mergeConflictsIn(text).length > 0) return undefined;
  const gems = new Map<string, LockedGem>();
  let section = "";
  for (const { 0: line, 1: name, 2: version = "", index } of text.matchAll(SECTION_OR_GEM)) {
    const location = { path, start: index + 4, end: index + line.length };
    if (name === undefined) section = line;
    else gems.set(name, { version, location, isRelease: section === "GEM" });
  }
  return gems.size > 0 ? { path, gems } : undefined;
});
