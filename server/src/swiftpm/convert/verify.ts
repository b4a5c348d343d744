// Reads a package as SwiftPM would, so that none is written which it refuses or which compiles the wrong files.

import { basename, join } from "pathe";
import { withRepeatedKey } from "../../base/groups.js";
import { isWithin } from "../../base/paths.js";
import {
  destinationOf,
  isAutomaticResource,
  isLocalized,
  isPassedOver,
  isResourceFolder,
  isSkipped,
  languageOf,
} from "./file-rules.js";
import { type Library, someFiles } from "./library.js";
import type { Package, Target } from "./package.js";

/** Each is a clause that says what SwiftPM would find wrong. `intended` holds the paths to compile, by target. */
export function faultsOf(
  library: Library,
  manifest: Package,
  intended: ReadonlyMap<string, readonly string[]>,
): string[] {
  const faults = withRepeatedKey(manifest.targets, ({ name }) => name).map(
    ({ name }) => `two targets are named ${name}`,
  );
  if (library.disk.kindOf(join(library.packageRoot, "module.modulemap")))
    faults.push("a module.modulemap beside Package.swift turns off all targets");

  const compiled: string[] = [];
  for (const target of manifest.targets) {
    if (target.kind === "binaryTarget") continue;
    const contents = contentsOf(library, target);
    compiled.push(...contents.sources);
    faults.push(...targetFaults(library, manifest, target, contents));
    const [wanted, found] = [new Set(intended.get(target.name)), new Set(contents.sources)];
    const differing = [...wanted, ...found].filter((path) => wanted.has(path) !== found.has(path));
    if (differing.length > 0)
      faults.push(`${target.name} and the pod would differ in ${someFiles(library, differing)}`);
  }
  const shared = withRepeatedKey(compiled, (path) => path);
  return shared.length > 0 ? [...faults, `two targets compile ${someFiles(library, shared)}`] : faults;
}

interface Contents {
  readonly folder: string;
  readonly sources: string[];
  readonly resources: string[];
}

function contentsOf({ disk, packageRoot }: Library, target: Target): Contents {
  const folder = join(packageRoot, target.path);
  const excluded = new Set(target.exclude.map((path) => join(folder, path)));
  const rules = new Map(target.resources.map(({ path, rule }) => [join(folder, path), rule]));
  const contents: Contents = { folder, sources: [], resources: [] };
  const visit = (directory: string, isDeclared: boolean): void => {
    for (const { name, kind } of disk.list(directory)) {
      const path = join(directory, name);
      if (isSkipped(path, packageRoot) || excluded.has(path)) continue;
      const isResource = isDeclared || rules.has(path);
      if (kind === "directory" && !isResourceFolder(path) && rules.get(path) !== "copy")
        visit(path, isResource);
      else if (!isResource && languageOf(path)) contents.sources.push(path);
      else if (isResource || (isAutomaticResource(path) && !isPassedOver(path)))
        contents.resources.push(path);
    }
  };
  visit(folder, false);
  return contents;
}

function* targetFaults(
  library: Library,
  manifest: Package,
  target: Target,
  contents: Contents,
): Generator<string> {
  const { name, kind } = target;
  const { folder, sources, resources } = contents;
  const languages = new Set(sources.map(languageOf));
  if (!isWithin(library.packageRoot, folder)) yield `${name} lies outside the package`;
  if (languages.size !== 1)
    yield `${name} has ${languages.size === 0 ? "no sources" : "sources in mixed languages"}`;

  const main = sources.filter((path) => /^main\.\w+$/i.test(basename(path)));
  if (main.length > 0 && kind === "target") yield `${someFiles(library, main)} makes ${name} an executable`;
  const twins = withRepeatedKey(
    sources.filter((path) => path.endsWith(".swift")),
    (path) => basename(path),
  );
  if (twins.length > 0) yield `${someFiles(library, twins)} have the same name`;

  const clashing = withRepeatedKey(resources, destinationOf);
  if (clashing.length > 0) yield `the resources ${someFiles(library, clashing)} have the same name`;
  if (resources.some((path) => destinationOf(path) === "Info.plist"))
    yield `${name} has an Info.plist as a resource`;
  if (resources.some(isLocalized) && !manifest.defaultLocalization) yield "there is no default localization";

  if (languages.has("clang") && kind === "target" && !hasValidHeaders(library, target, folder))
    yield `the public headers of ${name} have no valid layout`;
}

function hasValidHeaders(
  { disk }: Library,
  { name, publicHeadersPath = "include" }: Target,
  targetFolder: string,
): boolean {
  const folder = join(targetFolder, publicHeadersPath);
  if (!isWithin(targetFolder, folder) || disk.kindOf(folder) !== "directory") return false;
  if (disk.kindOf(join(folder, "module.modulemap"))) return true;
  const entries = disk.list(folder);
  const folders = entries.filter(({ kind }) => kind === "directory");
  if (disk.kindOf(join(folder, `${name}.h`))) return folders.length === 0;
  if (!disk.kindOf(join(folder, name, `${name}.h`))) return true;
  return folders.length === 1 && !entries.some((entry) => entry.name.endsWith(".h"));
}
