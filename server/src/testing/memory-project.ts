import type { Network } from "../base/query/network.js";
import type { DirectoryEntry, Project, TextFile, Unreadable } from "../base/query/project.js";
import { DEFAULT_SETTINGS, type Settings } from "../base/settings/settings.js";
import { type StoreHost, Store } from "../base/query/store.js";

export interface MemoryOptions {
  /** The project is offline unless the settings say otherwise. */
  readonly settings?: Partial<Settings>;
  readonly network?: Network;
  /** What reading these files gives, for those that are not saved as UTF-8 text. */
  readonly contents?: Readonly<Record<string, TextFile | Unreadable>>;
  /** Stands for symbolic links, or a disk that ignores letter case. */
  readonly realPath?: (path: string) => string;
}

/** Absolute path to text, or to one character for each byte. Directories exist by having something in them. */
export type MemoryFiles = Record<string, string>;

const MEMORY_NOW = Date.UTC(2026, 0, 1);

export function memoryProject(files: MemoryFiles, options?: MemoryOptions): Project {
  return new Store(memoryHost(files, options)).project;
}

/** Reads `files` live, so that a test can change them and tell the store. */
export function memoryHost(files: MemoryFiles, options: MemoryOptions = {}): StoreHost {
  const { realPath = (path: string) => path } = options;
  const settings = { ...DEFAULT_SETTINGS, offline: true, ...options.settings };

  function list(directory: string): DirectoryEntry[] {
    const prefix = directory.endsWith("/") ? directory : `${directory}/`;
    const below = Object.keys(files).filter((path) => path.startsWith(prefix));
    const names = new Set(below.map((path) => path.slice(prefix.length).replace(/\/.*/s, "")));
    return [...names]
      .sort()
      .map((name) => ({ name, kind: prefix + name in files ? "file" : "directory", isLink: false }));
  }

  return {
    machine: {
      home: "/home",
      reposDirectory: "/home/.cocoapods/repos",
      cacheDirectory: "/home/.cache/podls",
      openedFolders: () => [],
      now: () => MEMORY_NOW,
      processorTime: () => 0,
      beforeLongWork: () => Promise.resolve(),
      isWaitedFor: () => false,
      pause: () => Promise.resolve(),
    },
    network: options.network ?? {
      download: () => Promise.resolve({ kind: "failed", reason: "there is no network" }),
    },
    status(given) {
      const path = realPath(given);
      const text = files[path];
      if (text !== undefined) return { kind: "file", size: text.length, modified: MEMORY_NOW };
      const size = list(path).length;
      return size > 0 ? { kind: "directory", size, modified: MEMORY_NOW } : undefined;
    },
    read: (path) => options.contents?.[path] ?? { text: files[realPath(path)] ?? "", encoding: "utf-8" },
    bytes(path, offset, length) {
      const text = options.contents?.[path]?.text ?? files[realPath(path)] ?? "";
      return Uint8Array.from(text.slice(offset, offset + length), (character) => character.charCodeAt(0));
    },
    list: (path) => list(realPath(path)),
    realPath,
    settings: () => settings,
  };
}
