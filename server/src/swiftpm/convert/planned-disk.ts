import { basename, dirname, join, relative } from "pathe";
import { ancestors } from "../../base/paths.js";
import type { DirectoryEntry, FileStatus, Project } from "../../base/query/project.js";

/** A new file, or a new symbolic link. Both paths are absolute. */
export type Addition =
  { readonly path: string; readonly text: string } | { readonly path: string; readonly linkTo: string };

/** The disk as it will be once the additions are written, so that they can be checked before. */
export class PlannedDisk {
  private readonly added = new Map<string, Addition>();
  private readonly entries = new Map<string, Map<string, DirectoryEntry>>();

  constructor(private readonly project: Project) {}

  get additions(): Addition[] {
    return [...this.added.values()];
  }

  /** Passes over what an earlier conversion has left just as it is wanted. */
  add(addition: Addition): void {
    if (this.isOnDisk(addition)) return;
    this.added.set(addition.path, addition);
    const isLink = "linkTo" in addition;
    this.enter(addition.path, isLink ? (this.kindOf(addition.linkTo) ?? "other") : "file", isLink);
    for (const folder of ancestors(dirname(addition.path))) {
      if (this.kindOf(folder)) break;
      this.enter(folder, "directory", false);
    }
  }

  list(path: string): DirectoryEntry[] {
    const planned = this.entries.get(path) ?? new Map<string, DirectoryEntry>();
    const present = this.project.list(this.throughLinks(path)).filter(({ name }) => !planned.has(name));
    return [...present, ...planned.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  kindOf(path: string): FileStatus["kind"] | undefined {
    const planned = this.entries.get(dirname(path))?.get(basename(path));
    return (planned ?? this.project.status(this.throughLinks(path)))?.kind;
  }

  /** Follows the planned links alone. */
  throughLinks(path: string): string {
    for (const folder of ancestors(path)) {
      const addition = this.added.get(folder);
      if (addition && "linkTo" in addition) return join(addition.linkTo, relative(folder, path));
    }
    return path;
  }

  private isOnDisk(addition: Addition): boolean {
    const { project } = this;
    if ("text" in addition) return project.read(addition.path).text === addition.text;
    return project.realPath(addition.path) === project.realPath(addition.linkTo);
  }

  private enter(path: string, kind: FileStatus["kind"], isLink: boolean): void {
    const [folder, name] = [dirname(path), basename(path)];
    this.entries.set(folder, (this.entries.get(folder) ?? new Map()).set(name, { name, kind, isLink }));
  }
}
