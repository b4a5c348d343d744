// A repository can hold links to any file, under the names that podls reads, such as Podfile.lock.

import { dirname, join } from "pathe";
import { fileKindOf } from "../base/file-kind.js";
import { ancestors } from "../base/paths.js";
import type { FileStatus, Machine } from "../base/query/project.js";
import { boundaryAround } from "../base/trust/boundary.js";
import { projectRootOf } from "../base/trust/project-root.js";
import { disk, type DiskAccess, isLink, ownStatsOf, ownStatusOf } from "./disk.js";

/** The disk, on which a link inside a project leads only to what that project's manifests may see. */
export function diskWithGuardedLinks(machine: Machine): DiskAccess {
  const unguarded = { ...disk, machine };

  /** A link outside every project, such as /tmp on a Mac, is the user's own. */
  function visibilityThrough(link: string, target: string) {
    const directory = disk.realPath(dirname(link));
    const isInProject = projectRootOf(unguarded, directory) !== undefined || fileKindOf(link) !== undefined;
    return isInProject ? boundaryAround(unguarded, directory)(target) : "contents";
  }

  function status(path: string): FileStatus | undefined {
    const own = ownStatusOf(path);
    if (own !== "link")
      return own ?? (isBelowBrokenLink(path) ? disk.status(disk.realPath(path)) : undefined);
    const target = disk.realPath(path);
    if (visibilityThrough(path, target) !== "none") return disk.status(target);
    // It looks the same whether or not its target exists.
    return { kind: fileKindOf(path) ? "file" : "other", size: 0, modified: 0 };
  }

  function readableTarget(path: string): string | undefined {
    const target = disk.realPath(path);
    const links = target === path ? [] : [...ancestors(path)].filter(isLink);
    return links.every((link) => visibilityThrough(link, target) === "contents") ? target : undefined;
  }

  return {
    status,
    realPath: disk.realPath,
    list: (path) =>
      disk
        .list(disk.realPath(path))
        .map((entry) =>
          entry.isLink ? { ...entry, kind: status(join(path, entry.name))?.kind ?? "other" } : entry,
        ),
    read(path, found) {
      const target = readableTarget(path);
      return target === undefined ? { problem: "private" } : disk.read(target, found);
    },
    bytes(path, offset, length) {
      const target = readableTarget(path);
      return target === undefined ? undefined : disk.bytes(target, offset, length);
    },
  };
}

/** A link such as `/private/../project` breaks if `/private` is missing. It must work all the same, or it would tell. */
function isBelowBrokenLink(missing: string): boolean {
  for (const folder of ancestors(dirname(missing))) {
    const own = ownStatsOf(folder);
    if (own) return own.isSymbolicLink() && !disk.status(folder);
  }
  return false;
}
