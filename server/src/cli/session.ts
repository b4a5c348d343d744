import { setFailureLog } from "../base/failures.js";
import { resolve } from "../base/paths.js";
import { linesOf } from "../base/text/line-index.js";
import { OutOfTime } from "../base/query/backstop.js";
import type { Project } from "../base/query/project.js";
import { nearestSettingsFile } from "../base/settings/file.js";
import type { Settings } from "../base/settings/settings.js";
import type { Store } from "../base/query/store.js";
import { diagnosticsOf } from "../rules/check.js";
import { disk } from "../workspace/disk.js";
import type { NetworkProgress } from "../workspace/network/index.js";
import { Workspace } from "../workspace/workspace.js";
import { type Arguments, ExitStatus, flagSettings } from "./command.js";
import { displayPath } from "./paths.js";
import { showProgress, warn } from "./terminal.js";

const FILES_BETWEEN_SWEEPS = 50;

/** Returns the store that a command works on, with the shared flags applied. */
export function openSession(given: Arguments, settings: Partial<Settings> = {}): Store {
  setFailureLog(logFailure);
  const onProgress = ({ pending, finished }: NetworkProgress) =>
    showProgress(pending > 0 ? `Fetching from spec repos: ${finished}/${finished + pending}` : "");
  const operands = given.operands.length > 0 ? given.operands : ["."];
  const openedFolders = operands
    .map((operand) => resolve(process.cwd(), operand))
    .filter((path) => disk.status(path)?.kind === "directory");
  const overrides = { ...flagSettings(given), ...settings };
  return new Workspace({ overrides, openedFolders }, { onProgress }).store;
}

function logFailure(activity: string, error: unknown): void {
  if (!(error instanceof OutOfTime)) return warn(`internal error in ${activity}: ${String(error)}`);
  warn(`the results are incomplete, because podls gave up on ${activity}: ${error.message}`);
  process.exitCode = ExitStatus.couldNotRun;
}

/** Goes through files with progress shown, freeing on the way what earlier ones needed. */
export function* eachFile(store: Store, paths: readonly string[]): Generator<string> {
  for (const [index, path] of paths.entries()) {
    if (paths.length > 1) showProgress(`${index + 1}/${paths.length} ${displayPath(path)}`);
    yield path;
    if ((index + 1) % FILES_BETWEEN_SWEEPS === 0) store.sweep();
  }
  showProgress("");
}

export function settingsFilesOf(project: Project, paths: readonly string[]): string[] {
  return [...new Set(paths.flatMap((path) => nearestSettingsFile(project, path) ?? []))];
}

/** Warns of a broken `.podls.json`, for commands that report no findings and would otherwise ignore it. */
export function warnOfBrokenSettings(project: Project, paths: readonly string[]): void {
  for (const file of settingsFilesOf(project, paths)) {
    for (const { at, message } of diagnosticsOf(project, file)) {
      warn(`${displayPath(file)}:${linesOf(project, file).lineAt(at.start) + 1}: ${message}`);
    }
  }
}
