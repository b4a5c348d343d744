import { basename, dirname, join } from "pathe";
import { PODFILE_NAMES, SETTINGS_FILE_NAME } from "../file-kind.js";
import { ancestors, isWithin } from "../paths.js";
import type { Project } from "../query/project.js";

/** The part of a Project that it takes to work out a boundary. */
export type Disk = Pick<Project, "machine" | "status" | "list" | "realPath">;

const PROJECT_FILES = new Set([
  ...PODFILE_NAMES,
  SETTINGS_FILE_NAME,
  "Podfile.lock",
  "Gemfile",
  "Package.swift",
  "package.json",
  "pubspec.yaml",
  "settings.gradle",
  "settings.gradle.kts",
]);

/** Folders that are always part of a larger project. */
const SUBPROJECT = /^(ios|macos|tvos|darwin|example|demo)$/i;

const TEMPORARY = /^(\/private)?(\/var)?\/tmp$/;
const USER_FOLDERS = ["Desktop", "Documents", "Downloads"];

/**
 * The repository that a folder lies in, or else the outermost folder that the user opened or that looks like
 * a project. A stranger cannot widen it, since that takes a file above their own. `directory` is a real path.
 */
export function projectRootOf(disk: Disk, directory: string): string | undefined {
  const folders = unsharedAncestors(disk, directory);
  const repository = folders.find((folder) => disk.status(join(folder, ".git")));
  if (repository) return repository;
  const opened = disk.machine.openedFolders().map((folder) => disk.realPath(folder));
  const outermost = folders.findLast((folder) => opened.includes(folder) || looksLikeProject(disk, folder));
  const isPart = outermost && SUBPROJECT.test(basename(outermost)) && folders.includes(dirname(outermost));
  return isPart ? dirname(outermost) : outermost;
}

/** `path` and the folders above it, short of those that hold unrelated things, such as home and Downloads. */
export function unsharedAncestors(disk: Disk, path: string): string[] {
  const home = realHome(disk);
  const shared = USER_FOLDERS.map((name) => join(home, name));
  const folders = [...ancestors(path)];
  const end = folders.findIndex(
    (folder) => isWithin(folder, home) || shared.includes(folder) || TEMPORARY.test(folder),
  );
  return folders.slice(0, end);
}

function looksLikeProject(disk: Disk, folder: string): boolean {
  return disk.list(folder).some(({ name }) => PROJECT_FILES.has(name) || isPodspec(name));
}

export function realHome(disk: Disk): string {
  return disk.realPath(disk.machine.home);
}

export function isPodspec(path: string): boolean {
  return /\.podspec(\.json)?$/i.test(path);
}
