import {
  accessSync,
  closeSync,
  constants,
  type Dirent,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { sep } from "node:path";
import { basename, dirname, join, normalize } from "pathe";
import { resolve } from "../base/paths.js";
import { decode } from "../base/text/encoding.js";
import type { DirectoryEntry, FileStatus } from "../base/query/project.js";
import type { StoreHost } from "../base/query/store.js";

export type DiskAccess = Pick<StoreHost, "status" | "read" | "bytes" | "list" | "realPath">;

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** This is the real file system. What cannot be looked at is taken to be absent. */
export const disk: DiskAccess = {
  status(path) {
    const stats = unlessRefused(() => statSync(path, { throwIfNoEntry: false }));
    return stats && statusFrom(stats, path);
  },

  read(path) {
    const bytes = unlessRefused(() => readRegularFile(path));
    if (!bytes) return { problem: "denied" };
    return decode(bytes) ?? { problem: "binary" };
  },

  bytes: (path, offset, length) => unlessRefused(() => readPart(path, offset, length)),

  list(path) {
    const entries = unlessRefused(() => readdirSync(path, { withFileTypes: true })) ?? [];
    return entries
      .map((entry): DirectoryEntry => {
        const isLink = entry.isSymbolicLink();
        const kind = isLink ? (disk.status(join(path, entry.name))?.kind ?? "other") : kindOf(entry);
        return { name: entry.name, kind, isLink };
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  },

  realPath: (path) => followLinks(path, { left: MAX_LINKS }),
};

/** Returns a path's status without following it if it is a link. */
export function ownStatusOf(path: string): FileStatus | "link" | undefined {
  const stats = ownStatsOf(path);
  return stats?.isSymbolicLink() ? "link" : stats && statusFrom(stats, path);
}

export function isLink(path: string): boolean {
  return ownStatsOf(path)?.isSymbolicLink() ?? false;
}

export function ownStatsOf(path: string): Stats | undefined {
  return unlessRefused(() => lstatSync(path, { throwIfNoEntry: false }));
}

function statusFrom(stats: Stats, path: string): FileStatus {
  const isDenied = stats.isDirectory() && !maySearch(path);
  return { kind: kindOf(stats), size: stats.size, modified: stats.mtimeMs, isDenied };
}

/** Also follows a link whose target is missing, so that the answer does not tell whether it is. */
function followLinks(path: string, links: { left: number }): string {
  const real = unlessRefused(() => realpathSync.native(path));
  if (real !== undefined) return sep === "/" ? real : normalize(real);
  if (dirname(path) === path) return normalize(path);
  const folder = followLinks(dirname(path), links);
  const place = join(folder, basename(path));
  const target = isLink(place) && links.left-- > 0 && unlessRefused(() => readlinkSync(place));
  return target ? followLinks(resolve(folder, target), links) : place;
}

/**
 * Never blocks, even if a pipe has just taken the file's place. Only the stated size is read, which
 * keeps out the endless files of /proc, and the environment with them.
 */
export function readRegularFile(path: string): Uint8Array {
  return withRegularFile(path, (descriptor) => readFileSync(descriptor));
}

function readPart(path: string, offset: number, length: number): Uint8Array {
  return withRegularFile(path, (descriptor) => {
    const buffer = new Uint8Array(length);
    return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
  });
}

function withRegularFile(path: string, read: (descriptor: number) => Uint8Array): Uint8Array {
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    return stats.isFile() && stats.size > 0 ? read(descriptor) : new Uint8Array();
  } finally {
    closeSync(descriptor);
  }
}

function maySearch(directory: string): boolean {
  try {
    accessSync(directory, constants.R_OK | constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function kindOf(entry: Stats | Dirent): FileStatus["kind"] {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "directory" : "other";
}

function unlessRefused<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
