// Finds the files that belong together in an installation root.

import { basename, dirname, join } from "pathe";
import { PODFILE_NAMES } from "../base/file-kind.js";
import { cached, isFile, type Project } from "../base/query/project.js";
import { type Lockfile, lockfileAt } from "./lockfile/index.js";
import { type Podfile, podfileAt } from "./podfile/index.js";

export function podfileIn(project: Project, directory: string): Podfile | undefined {
  const path = podfilePathIn(project, directory);
  return path === undefined ? undefined : podfileAt(project, path);
}

export function podfilePathIn(project: Project, directory: string): string | undefined {
  return PODFILE_NAMES.map((name) => join(directory, name)).find((each) => isFile(project, each));
}

export function lockfileOf(project: Project, { directory }: Podfile): Lockfile | undefined {
  return lockfileIn(project, directory);
}

export const lockfileIn = cached((project, directory) =>
  lockfileAt(project, join(directory, "Podfile.lock")),
);

/** Returns the Podfile for a Podfile.lock, or a Manifest.lock in `Pods`. */
export function podfileOfLockfile(project: Project, path: string): Podfile | undefined {
  return podfileIn(project, basename(path) === "Manifest.lock" ? dirname(dirname(path)) : dirname(path));
}
