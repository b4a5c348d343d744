import type { Network } from "./network.js";
import type { Settings } from "../settings/settings.js";

/**
 * All that analysis may know of the world. Whatever a query reads through its
 * Project is recorded, and its answer is kept until one of those things changes.
 */
export interface Project {
  readonly machine: Machine;
  readonly network: Network;

  /** Follows symbolic links. Undefined if nothing is there. */
  status(path: string): FileStatus | undefined;
  /** Unsaved text wins over the disk. */
  read(path: string): TextFile | Unreadable;
  /** Returns up to `length` bytes of a saved file of any size, or undefined if it cannot be read. */
  bytes(path: string, offset: number, length: number): Uint8Array | undefined;
  /** Sorted by name. Empty unless `path` is a readable directory. */
  list(path: string): readonly DirectoryEntry[];
  /** With symbolic links resolved; `path` itself if it does not exist. */
  realPath(path: string): string;
  /** The settings in force for a file. */
  settings(path: string): Settings;

  query<T, Argument>(query: Query<T, Argument>, argument: Argument): T;
  /** Starts the work if need be. Undefined until it is done; the asker is then computed anew. */
  peek<T, Argument>(query: SlowQuery<T, Argument>, argument: Argument): T | undefined;
  wait<T, Argument>(query: SlowQuery<T, Argument>, argument: Argument): Promise<T>;
}

/** The argument is a path, or other plain data that never changes: `keyOf` decides which arguments are equal. */
export type Query<T, Argument = string> = (project: Project, argument: Argument) => T;

/** Work that typing must not wait for. `signal` aborts once the answer is no longer wanted. */
export type SlowQuery<T, Argument = string> = (
  project: Project,
  argument: Argument,
  signal: AbortSignal,
) => Promise<T>;

/** Wraps a query so that calling it goes through the cache. */
export function cached<T, Argument = string>(query: Query<T, Argument>): Query<T, Argument> {
  return (project, argument) => project.query(query, argument);
}

export interface Machine {
  readonly home: string;
  /** Where CocoaPods keeps spec repos. Never written. */
  readonly reposDirectory: string;
  /** podls' own disposable cache. */
  readonly cacheDirectory: string;
  /** The editor's workspace folders, or the folders named on the command line. */
  openedFolders(): readonly string[];
  /** Milliseconds since the epoch. */
  now(): number;
  /** The milliseconds that this process has spent computing. They stand still while it is paused. */
  processorTime(): number;
  /** Lets waiting requests run. Slow queries call it every few milliseconds. */
  pause(): Promise<void>;
}

export interface FileStatus {
  readonly kind: "file" | "directory" | "other";
  readonly size: number;
  /** Milliseconds since the epoch. */
  readonly modified: number;
  /** A folder that the system does not let podls list or enter, so that it only seems empty. */
  readonly isDenied?: boolean;
}

export interface DirectoryEntry {
  readonly name: string;
  /** Of the target, for a link. */
  readonly kind: FileStatus["kind"];
  readonly isLink: boolean;
}

export type Encoding = "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be" | "windows-1252";

export interface TextFile {
  /** Without a byte-order mark; line ends are as saved. */
  readonly text: string;
  readonly encoding: Encoding;
}

export interface Unreadable {
  readonly text?: undefined;
  /** `denied` is the system's refusal, and `private` is podls' own. */
  readonly problem: "missing" | "not-a-file" | "too-large" | "binary" | "denied" | "private";
}

export function isFile(project: Project, path: string): boolean {
  return project.status(path)?.kind === "file";
}

export function isDirectory(project: Project, path: string): boolean {
  return project.status(path)?.kind === "directory";
}
