import { join } from "pathe";
import { ancestors } from "../base/paths.js";
import { cached, isFile, type Project } from "../base/query/project.js";
import type { Location } from "../base/text/span.js";

export interface GemfileLock {
  readonly path: string;
  /** Every gem of the bundle by name, whether from a registry, git or a folder. */
  readonly gems: ReadonlyMap<string, LockedGem>;
}

export interface LockedGem {
  readonly version: string;
  /** Of `name (version)`. */
  readonly location: Location;
}

/** Looks in `directory` and above it, up to the repository's root. Undefined also if the file makes no sense. */
export function nearestGemfileLock(project: Project, directory: string): GemfileLock | undefined {
  for (const folder of ancestors(directory)) {
    const path = join(folder, "Gemfile.lock");
    if (isFile(project, path)) return gemfileLockAt(project, path);
    // A Gemfile that was never installed is still the bundle in force.
    if (project.status(join(folder, ".git")) || isFile(project, join(folder, "Gemfile"))) break;
  }
  return undefined;
}

/** Gems are indented by four spaces and their dependencies by six. A platform may follow the version. */
const GEM = /^ {4}([^\s(]+) \(([^\s)-]+)(?:-[^\s)]*)?\)/gm;

const gemfileLockAt = cached((project, path): GemfileLock | undefined => {
  const { text } = project.read(path);
  if (text === undefined || /^<{7}/m.test(text)) return undefined;
  const gems = new Map<string, LockedGem>();
  for (const { 0: line, 1: name = "", 2: version = "", index } of text.matchAll(GEM)) {
    gems.set(name, { version, location: { path, start: index + 4, end: index + line.length } });
  }
  return gems.size > 0 ? { path, gems } : undefined;
});
