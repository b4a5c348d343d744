// A pod's resources under SwiftPM's two rules.

import { basename, dirname, extname, join } from "pathe";
import { memoize } from "../../base/memo.js";
import { isDirectory } from "../../base/query/project.js";
import { destinationOf, isLocalized, isResourceFolder } from "./file-rules.js";
import { stepsDown } from "./folders.js";
import { type Library, someFiles } from "./library.js";
import type { Resource } from "./package.js";
import type { Bundle, PodFiles } from "./pod-files.js";

export interface BundledResources {
  /** One for each thing in the target's bundle. The paths are absolute. */
  readonly own: readonly Resource[];
  /** By name, the pod's bundles that cannot join it, because a file's name is taken. */
  readonly separate: ReadonlyMap<string, readonly Resource[]>;
}

export function resourcesOf(library: Library, { bundles, sources, headers }: PodFiles): BundledResources {
  const code = new Set([...sources, ...headers]);
  const own = new Map<string, Resource>();
  const separate = new Map<string, Resource[]>();
  for (const bundle of bundles) {
    const items = usable(
      library,
      bundle,
      itemsOf(library, bundle).filter(({ path }) => !code.has(path)),
    );
    const clashes = items.some(({ path }) => (own.get(destinationOf(path))?.path ?? path) !== path);
    if (clashes) separate.set(bundle.name ?? "Resources", items);
    else for (const item of items) own.set(destinationOf(item.path), item);
  }
  return { own: [...own.values()], separate };
}

/** Names a folder in place of its files wherever all of them are processed. */
export function asFolders({ disk }: Library, folder: string, resources: readonly Resource[]): Resource[] {
  const processed = new Set(resources.filter(({ rule }) => rule === "process").map(({ path }) => path));
  const holding = new Set([...processed].flatMap((path) => stepsDown(folder, dirname(path))));
  const isWhole: (path: string) => boolean = memoize(
    (path) =>
      processed.has(path) ||
      (holding.has(path) &&
        disk.list(path).every(({ name }) => name.startsWith(".") || isWhole(join(path, name)))),
  );
  const named = resources.map(
    ({ rule, path }) => [stepsDown(folder, path).find(isWhole) ?? path, rule] as const,
  );
  return [...new Map(named)].map(([path, rule]) => ({ rule, path }));
}

/** Undefined if nothing is localized. */
export function defaultLocalizationOf(resources: readonly Resource[]): string | undefined {
  const languages = resources.flatMap(({ path }) => {
    if (isLocalized(path)) return basename(dirname(path), ".lproj");
    return path.endsWith(".xcstrings") ? "en" : [];
  });
  return languages.some((language) => /^(en|base)$/i.test(language)) ? "en" : languages[0];
}

/** CocoaPods copies a folder as it is, and puts a file at the top of the bundle. */
function itemsOf({ project, podspec }: Library, { paths }: Bundle): Resource[] {
  const all = new Set(paths);
  const childrenOf = (folder: string) =>
    project.list(folder).flatMap(({ name }) => (name.startsWith(".") ? [] : join(folder, name)));
  const isCopied = memoize((path) => {
    if (!all.has(path) || !isDirectory(project, path) || path.endsWith(".lproj")) return false;
    // A pattern such as Assets/**/* matches plain folders too, but is meant for their files.
    return extname(path) !== "" || !childrenOf(path).every((child) => all.has(child));
  });
  const items = paths.flatMap((path): Resource[] => {
    const whole = stepsDown(podspec.directory, path).find((step) => isResourceFolder(step) || isCopied(step));
    if (whole) return [{ rule: isResourceFolder(whole) ? "process" : "copy", path: whole }];
    if (path.endsWith(".lproj")) return childrenOf(path).map((child) => ({ rule: "process", path: child }));
    return isDirectory(project, path) ? [] : [{ rule: "process", path }];
  });
  return [...new Map(items.map((item) => [item.path, item])).values()];
}

function usable(library: Library, { name, spec }: Bundle, items: readonly Resource[]): Resource[] {
  const kept = new Map<string, Resource>();
  const refused = new Map<string, string[]>();
  for (const item of items) {
    const reason = refusalOf(library, item, kept);
    if (reason) refused.set(reason, [...(refused.get(reason) ?? []), item.path]);
    else kept.set(destinationOf(item.path), item);
  }
  for (const [reason, paths] of refused) {
    const attribute = name === undefined ? "resources" : "resource_bundles";
    library.notes.todo([spec, attribute], `The package leaves out ${someFiles(library, paths)}: ${reason}`);
  }
  return [...kept.values()];
}

function refusalOf(
  { project }: Library,
  { path }: Resource,
  kept: ReadonlyMap<string, Resource>,
): string | undefined {
  if (destinationOf(path) === "Info.plist")
    return "SwiftPM writes a bundle's Info.plist. Rename it if the code reads it.";
  if (kept.has(destinationOf(path)))
    return "two resources of a bundle cannot have one name. Rename what the code needs.";
  if (isLocalized(path) && isDirectory(project, path) && !isResourceFolder(path))
    return "SwiftPM allows no folder inside an .lproj. Move the files up.";
  return undefined;
}
