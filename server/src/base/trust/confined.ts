import { basename, dirname, isAbsolute, join } from "pathe";
import { memoize } from "../memo.js";
import { isInDeniedFolder, LONGEST_PATH, spelledAsOnDisk } from "../paths.js";
import { cached, type FileStatus, type Project, type Query } from "../query/project.js";
import { boundaryAround, type Visibility } from "./boundary.js";
import { isHiddenSecret } from "./secrets.js";

/** A Project in which the user's private files seem not to be there. */
export interface ConfinedProject extends Project {
  /** If so, the path is unknown: nothing may be concluded from its seeming absence. */
  readonly isPrivate: (path: string) => boolean;
}

/** Completes a sentence that starts with a private path. */
export const IS_PRIVATE =
  "is outside the project, may hold secrets or is closed to this user, so podls does not look at it";

const NETWORK_SHARE = /^\/\/[^/]+/;

/**
 * What the manifests in these folders may see. Every path that comes from a project's own text must be
 * looked at through it. A query for a private path is confined too; one for any other argument is not.
 */
export function confinedTo(project: Project, ...directories: string[]): ConfinedProject {
  const boundaries = directories.map((directory) => boundaryAt(project, directory));
  const canSee = (path: string) => boundaries.some((visibility) => visibility(path) !== "none");
  const canRead = (path: string) => boundaries.some((visibility) => visibility(path) === "contents");
  const confined: ConfinedProject = {
    ...project,
    status: (path) => (canSee(path) ? project.status(path) : undefined),
    read: (path) => (canRead(path) ? project.read(path) : { problem: "private" }),
    bytes: (path, offset, length) => (canRead(path) ? project.bytes(path, offset, length) : undefined),
    list: (path) => (canSee(path) ? project.list(path).filter(({ name }) => !isHiddenSecret(name)) : []),
    realPath: (path) => (canSee(path) ? project.realPath(path) : path),
    query: (query, argument) => {
      const isRefused = typeof argument === "string" && isAbsolute(argument) && !canRead(argument);
      return isRefused ? query(confined, argument) : project.query(query, argument);
    },
    isPrivate: (path) => !canSee(spelledAsOnDisk(confined, path)),
  };
  return confined;
}

/** Whether there is surely no such file, in any letter case. */
export function isMissing(
  project: ConfinedProject,
  path: string,
  kind: FileStatus["kind"] = "file",
): boolean {
  return project.status(spelledAsOnDisk(project, path))?.kind !== kind && !project.isPrivate(path);
}

/** Forget this when `Machine.openedFolders` changes. */
export const openedFolders: Query<void> = () => undefined;

/** Kept across edits, with its answers. It takes paths as they are written. */
const boundaryAt = cached((project, directory) => {
  project.query(openedFolders, "");
  const boundary = boundaryAround(project, realPathOf(project, directory));
  const ownShare = NETWORK_SHARE.exec(directory)?.[0];
  return memoize((path): Visibility => {
    // Merely looking at a share makes Windows log in to its server.
    const share = NETWORK_SHARE.exec(path)?.[0];
    if ((share && share !== ownShare) || path.length > LONGEST_PATH) return "none";
    return isInDeniedFolder(project, path) ? "none" : boundary(realPathOf(project, path));
  });
});

/** With the links resolved in as much of the path as exists. */
function realPathOf(project: Project, path: string): string {
  if (project.status(path) || dirname(path) === path) return project.realPath(path);
  return join(realPathOf(project, dirname(path)), basename(path));
}
