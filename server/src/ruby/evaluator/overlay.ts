// Files that evaluated code writes, links or deletes. Later reads see them, and nothing reaches the disk.

import { basename, dirname, join } from "pathe";
import { resolve } from "../../base/paths.js";
import type { DirectoryEntry, FileStatus } from "../../base/query/project.js";
import type { ConfinedProject } from "../../base/trust/confined.js";
import { RubyObject, Table } from "../values/object.js";
import { NIL, type Value } from "../values/value.js";
import type { Journal } from "./journal.js";

/** As many as macOS follows. */
const MAX_LINKS = 32;

/** A new folder. It hides whatever the disk has below its path. */
export class NewDirectory extends RubyObject {
  readonly className = "Dir";
}

export class Link extends RubyObject {
  readonly className = "File";

  constructor(readonly target: string) {
    super();
  }
}

interface Place {
  /** With the overlay's links followed. */
  readonly path: string;
  /** A file's contents, a NewDirectory, or nil for what is gone. Absent where the disk decides. */
  readonly entry?: Value;
}

export class FileOverlay {
  /** The disk with the changes. Its `query` still sees the disk alone. */
  readonly project: ConfinedProject;
  /** By path. As with variables, a write that may not happen leaves an unknown value. */
  private readonly entries = new Table();
  private readonly names = new Set<string>();

  constructor(
    private readonly disk: ConfinedProject,
    private readonly journal: Journal,
  ) {
    this.project = {
      ...disk,
      status: (path) => this.status(path),
      list: (path) => this.list(path),
      read: (written) => {
        const { path, entry } = this.locate(written);
        if (!entry) return disk.read(path);
        if (entry.kind === "string") return { text: entry.text, encoding: "utf-8" };
        return { problem: entry.kind === "nil" ? "missing" : "not-a-file" };
      },
      realPath: (written) => {
        const { path, entry } = this.locate(written);
        return entry ? path : disk.realPath(path);
      },
      isPrivate: (written) => {
        const { path, entry } = this.locate(written);
        return !entry && disk.isPrivate(path);
      },
    };
  }

  locate(path: string, links = 0): Place {
    if (this.entries.size === 0) return { path };
    let entry: Value | undefined;
    for (let end = 0; end < path.length;) {
      const slash = path.indexOf("/", end + 1);
      end = slash < 0 ? path.length : slash;
      const own = this.entries.get(path.slice(0, end));
      if (own instanceof Link) {
        const target = resolve(dirname(path.slice(0, end)), own.target) + path.slice(end);
        return links < MAX_LINKS ? this.locate(target, links + 1) : { path, entry: NIL };
      }
      entry = own ?? (!entry || entry.kind === "unknown" ? entry : NIL);
    }
    // A package manager's link on disk may lead to a file that was written under its real path.
    if (!entry && this.names.has(basename(path))) entry = this.entries.get(this.disk.realPath(path));
    return { path, entry };
  }

  /** Replaces what is at the path, and all below it. A link there is replaced, not followed. */
  set(written: string, entry: Value): void {
    const path = join(this.locate(dirname(written)).path, basename(written));
    const isFile = entry.kind !== "nil" && this.disk.status(path)?.kind === "file";
    if (entry.kind === "nil") {
      for (const below of this.entries.keys()) {
        if (below.startsWith(`${path}/`)) this.journal.assign(this.entries, below, NIL);
      }
    }
    this.names.add(basename(path));
    this.journal.assign(this.entries, path, entry);
    if (isFile) this.journal.assign(this.entries, this.disk.realPath(path), entry);
  }

  get size(): number {
    return this.entries.size;
  }

  private status(written: string): FileStatus | undefined {
    const { path, entry } = this.locate(written);
    if (!entry) return this.disk.status(path);
    if (entry.kind === "nil") return undefined;
    const size = entry.kind === "string" ? entry.text.length : 0;
    return { kind: entry instanceof NewDirectory ? "directory" : "file", size, modified: 0 };
  }

  private list(written: string): readonly DirectoryEntry[] {
    const { path, entry } = this.locate(written);
    const saved = entry ? [] : this.disk.list(path);
    const prefix = `${path}/`;
    const changed = [...this.entries.keys()].filter(
      (each) => each.startsWith(prefix) && !each.includes("/", prefix.length),
    );
    if (changed.length === 0) return saved;
    const own = changed.flatMap((each) => {
      const kind = this.status(each)?.kind;
      return kind ? { name: basename(each), kind, isLink: this.entries.get(each) instanceof Link } : [];
    });
    const kept = saved.filter(({ name }) => !this.entries.has(prefix + name));
    return [...kept, ...own].sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}
