// eslint-disable-next-line no-restricted-imports -- this is its one use
import { basename, dirname, isAbsolute, join, resolve as resolveOnDrive } from "pathe";
import { memoize } from "./memo.js";
import type { Project } from "./query/project.js";

export const LONGEST_PATH = 1024;
/** Matches a drive, or a network share. */
const WINDOWS_ROOT = /^([A-Za-z]:|\/\/[^/]+\/[^/]+)\/?$/;

/** Works like pathe's `resolve`, but keeps `//server/share` apart from `/server/share`. `base` is absolute. */
export function resolve(base: string, ...paths: string[]): string {
  const resolved = resolveOnDrive(base, ...paths);
  return /^[/\\]{2}[^/\\]/.test(paths.findLast(isAbsolute) ?? base) ? `/${resolved}` : resolved;
}

/** As the system finds a path: `link/..` is the folder above the link's target. `base` is a real path. */
export function resolveThroughLinks(project: Project, base: string, path: string): string {
  const [first = "", ...rest] = path.split(/(?<=[^./])\/(?=\.\.(?:\/|$))/);
  return rest.reduce((found, part) => resolve(project.realPath(found), part), resolve(base, first));
}

/** Yields `directory`, then each directory above it. */
export function* ancestors(directory: string): Generator<string> {
  for (let current: string | undefined = directory; current !== undefined; current = parentOf(current))
    yield current;
}

const parentOf = memoize((path) => {
  const parent = dirname(path);
  return parent === path || WINDOWS_ROOT.test(path) ? undefined : parent;
});

export function isWithin(directory: string, path: string): boolean {
  return path === directory || path.startsWith(directory.endsWith("/") ? directory : `${directory}/`);
}

/** Whether it is a folder that may not be searched, or seems to be missing below one. */
export function isInDeniedFolder(project: Project, path: string): boolean {
  for (const place of ancestors(path)) {
    const status = project.status(place);
    if (status) return status.isDenied === true;
  }
  return false;
}

/** Returns a path from a manifest, in the letter case of the disk. CocoaPods runs on a Mac, which ignores case. */
export function spelledAsOnDisk(project: Project, path: string): string {
  if (path.length > LONGEST_PATH || project.status(path) || dirname(path) === path || WINDOWS_ROOT.test(path))
    return path;
  const folder = spelledAsOnDisk(project, dirname(path));
  const name = basename(path);
  const alike = project.list(folder).filter((entry) => entry.name.toLowerCase() === name.toLowerCase());
  return join(folder, alike.length === 1 && alike[0] ? alike[0].name : name);
}
