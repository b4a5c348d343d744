import type { Network } from "./network.js";
import type { Settings } from "../settings/settings.js";

/**
 * A project is all that analysis may know of the world. Whatever a query reads through it is recorded, and the
 * query's result is kept until one of those things changes.
 */
export interface Project {
  readonly machine: Machine;
  readonly network: Network;

  /** Returns a path's status, following symbolic links, or undefined if nothing is there. */
  status(path: string): FileStatus | undefined;
  /** Reads a file. Unsaved text wins over the disk. */
  read(path: string): TextFile | Unreadable;
  /** Returns up to `length` bytes of a saved file of any size, or undefined if it cannot be read. */
  bytes(path: string, offset: number, length: number): Uint8Array | undefined;
  /** Lists a directory, sorted by name. The list is empty unless `path` is a readable directory. */
  list(path: string): readonly DirectoryEntry[];
  /** Resolves symbolic links. Returns `path` itself if it does not exist. */
  realPath(path: string): string;
  /** Returns the settings that apply to a file. */
  settings(path: string): Settings;

  query<T, Argument>(query: Query<T, Argument>, argument: Argument): T;
  /** Starts the work if need be. Undefined until it is done; the asker is then computed again. */
  peek<T, Argument>(query: SlowQuery<T, Argument>, argument: Argument): T | undefined;
  wait<T, Argument>(query: SlowQuery<T, Argument>, argument: Argument): Promise<T>;
}

/** The argument is a path, or other plain data that never changes: `keyOf` decides which arguments are equal. */
export type Query<T, Argument = string> = (project: Project, argument: Argument) => T;

/** A slow query is work that typing must not wait for. `signal` aborts once the result is no longer wanted. */
export type SlowQuery<T, Argument = string> = (
  project: Project,
  argument: Argument,
  signal: AbortSignal,
) => Promise<T>;

/** A slow query throws this to give way. It starts again when it is next asked for. */
export class Interrupted extends Error {}

/** Wraps a query so that calling it goes through the cache. */
export function cached<T, Argument = string>(query: Query<T, Argument>): Query<T, Argument> {
  return (project, argument) => project.query(query, argument);
}

export interface Machine {
  readonly home: string;
  /** CocoaPods keeps its spec repos here. podls never writes to it. */
  readonly reposDirectory: string;
  /** podls keeps its own disposable cache here. */
  readonly cacheDirectory: string;
  /** The editor's workspace folders, or the folders named on the command line. */
  openedFolders(): readonly string[];
  /** Returns the time in milliseconds since the epoch. */
  now(): number;
  /** The milliseconds that this process has spent computing. They stand still while it is paused. */
  processorTime(): number;
  /** Lets waiting requests run. Slow queries call it every few milliseconds. */
  pause(): Promise<void>;
  /** A slow query awaits this before work that cannot pause. It never resolves if another thread does that work. */
  beforeLongWork(): Promise<void>;
  /** Whether someone who types waits for this thread, so that such work should throw `Interrupted`. */
  isWaitedFor(): boolean;
}

export interface FileStatus {
  readonly kind: "file" | "directory" | "other";
  readonly size: number;
  /** Returns the time in milliseconds since the epoch. */
  readonly modified: number;
  /** A folder that the system does not let podls list or enter, so that it only seems empty. */
  readonly isDenied?: boolean;
}

export interface DirectoryEntry {
  readonly name: string;
  /** For a link, this is the kind of its target. */
  readonly kind: FileStatus["kind"];
  readonly isLink: boolean;
}

export type Encoding = "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be" | "windows-1252";

export interface TextFile {
  /** The text has no byte-order mark, and its line ends are as saved. */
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
