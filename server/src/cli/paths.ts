import { join, relative } from "pathe";
import { isInDeniedFolder, resolve } from "../base/paths.js";
import { type FileKind, fileKindOf } from "../base/file-kind.js";
import type { Project } from "../base/query/project.js";
import { listOf } from "../base/text/words.js";
import { findFiles } from "../workspace/discovery.js";
import { UsageError } from "./command.js";
import { warn } from "./terminal.js";

const KIND_NAMES: Record<FileKind, string> = {
  podfile: "Podfile",
  podspec: "*.podspec",
  "podspec-json": "*.podspec.json",
  lockfile: "Podfile.lock",
  plugin: "cocoapods_plugin.rb",
  settings: ".podls.json",
  script: "Pogo scripts",
};

const ALL_KINDS = Object.keys(KIND_NAMES) as FileKind[];

/** Returns the files that operands name, and those in the folders that they name or else in the current one. */
export function collectFiles(
  project: Project,
  operands: readonly string[],
  kinds = ALL_KINDS,
  onDenied = warnOfDenied,
): string[] {
  const isWanted = (path: string) => {
    const kind = fileKindOf(path, () => project.read(path).text);
    return kind !== undefined && kinds.includes(kind);
  };
  const files = (operands.length > 0 ? operands : ["."]).flatMap((operand) => {
    const path = resolve(process.cwd(), operand);
    const status = operand && project.status(path);
    if (isInDeniedFolder(project, path)) throw new UsageError(`${operand}: permission denied.`);
    if (!status) throw new UsageError(`${operand || '""'}: no such file or folder.`);
    if (status.kind === "directory") return findFiles(project, path, onDenied).filter(isWanted);
    if (isWanted(path)) return path;
    const names = listOf(kinds.map((kind) => KIND_NAMES[kind]));
    throw new UsageError(`${operand}: not a kind of file that this command reads, which are ${names}.`);
  });
  return [...new Set(files)];
}

/** Where a project's Podfile may be: in the folder itself, or where React Native, Flutter and Capacitor put it. */
export function appFoldersIn(folder: string): string[] {
  return [folder, join(folder, "ios"), join(folder, "ios/App")];
}

function warnOfDenied(folder: string): void {
  warn(`cannot search ${displayPath(folder)}: permission denied.`);
}

/** Returns a path relative to the working directory, with forward slashes and no leading `./`. */
export function displayPath(path: string): string {
  return relative(process.cwd(), path);
}
