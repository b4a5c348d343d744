// CocoaPods finds any header of a pod by its bare name. A target needs a search path for each folder.

import { basename, dirname, join } from "pathe";
import { groupedBy } from "../../base/groups.js";
import { isWithin } from "../../base/paths.js";
import { someOf } from "../../base/text/words.js";
import type { Library } from "./library.js";
import type { Placement } from "./placement.js";
import { includesOf } from "./source-text.js";

/** Absolute folders, as the target sees them. `all` holds every target of the package. */
export function searchPathsOf(library: Library, placement: Placement, all: readonly Placement[]): string[] {
  const { draft } = placement;
  const isInOneFolder = new Set([...draft.sources, ...draft.headers].map(dirname)).size === 1;
  const own = isInOneFolder
    ? []
    : draft.headers.map((header) => rootFor(library, placement, header, basename(header)));
  const included = draft.language === "clang" ? foldersOfIncludes(library, placement, all) : [];
  const written = draft.settings.flatMap(({ kind, value }) =>
    kind === "headerSearchPath" ? reachable(library, placement, value) : [],
  );
  const folders = [...own, ...included, ...written].filter((folder) => folder !== undefined);
  return [...new Set(folders)].filter((folder) => folder !== placement.publicFolder).sort();
}

function foldersOfIncludes(library: Library, placement: Placement, all: readonly Placement[]): string[] {
  const { draft } = placement;
  const owners = [placement, ...all.filter((each) => each !== placement)];
  const headers = owners.flatMap((owner) => owner.draft.headers.map((path) => ({ owner, path })));
  const byName = groupedBy(headers, ({ path }) => basename(path));
  const needed = new Set(draft.dependencies.map(({ name }) => name));
  const unreachable = new Set<string>();

  const folders = [...draft.sources, ...draft.headers].flatMap((file) =>
    includesOf(library, file).flatMap(({ name, isQuoted }) => {
      const candidates = byName.get(basename(name)) ?? [];
      if (isQuoted && library.disk.kindOf(join(dirname(placement.seenAs(file)), name))) return [];
      // In angle brackets, a bare name is more likely the system's.
      if (!isQuoted && !name.includes("/")) return [];
      const found = candidates
        .map(({ owner, path }) => ({ owner, root: rootFor(library, owner, path, name) }))
        .find(({ root }) => root);
      if (found?.root)
        return found.root === found.owner.publicFolder && needed.has(found.owner.draft.name)
          ? []
          : found.root;
      if (candidates.some(({ owner }) => owner.headers?.prefix === dirname(name)))
        unreachable.add(`<${name}>`);
      return [];
    }),
  );
  if (unreachable.size > 0) {
    library.notes.todo(
      [draft.part.spec, "private_header_files"],
      `Only public headers can be imported as ${someOf([...unreachable])}. Write the file's bare name in quotes.`,
    );
  }
  return folders;
}

/** The folder from which `name` leads to one of a target's headers. */
function rootFor(library: Library, placement: Placement, header: string, name: string): string | undefined {
  const { publicFolder, headers, seenAs } = placement;
  if (publicFolder && headers?.files.get(name) === header) return publicFolder;
  if (publicFolder && headers?.files.get(join(headers.prefix, name)) === header)
    return join(publicFolder, headers.prefix);
  const path = [seenAs(header), header].find((each) => each.endsWith(`/${name}`));
  const root = path?.slice(0, -name.length - 1);
  return root && isWithin(library.packageRoot, root) ? root : undefined;
}

function reachable(
  { packageRoot, disk, notes }: Library,
  { draft, seenAs }: Placement,
  folder: string,
): string | [] {
  const found = [folder, seenAs(folder)].find((path) => isWithin(packageRoot, path) && disk.kindOf(path));
  if (!found)
    notes.todo(
      [draft.part.spec, "pod_target_xcconfig"],
      `A package cannot search ${basename(folder)} for headers, since that is outside it. Check the includes.`,
    );
  return found ?? [];
}
