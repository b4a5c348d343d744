// What `expo-modules-autolinking resolve` prints: the app's Expo modules, and its extra pods.

import { basename, dirname, join } from "pathe";
import { isObject } from "../../base/objects.js";
import { resolve } from "../../base/paths.js";
import { cached, isFile, type Project } from "../../base/query/project.js";
import { asList, asText, asTexts, entryOf } from "../../manifests/specification/json.js";
import type { NodeProcess } from "../commands/node-globals.js";
import { optionValue, optionValues, type Program } from "../commands/program.js";
import {
  dependencyNames,
  findPackage,
  type InstalledPackage,
  jsonAt,
  manifestOf,
  packageFolderAbove,
  requiredPeers,
} from "../packages.js";

const CONFIG_NAMES = ["expo-module.config.json", "unimodule.json"];
const APPLE_PLATFORMS = ["apple", "ios", "macos", "tvos"];

/** Build tools hold no native code, and have most of an app's packages below them. Expo skips them too. */
const TOOLING =
  /^(@(babel|types|eslint|typescript-eslint|testing-library|jest|aws-sdk|aws-crypto)\/|@expo\/(cli|config|metro)|@react-native\/|@react-native-community\/cli|(babel|eslint|jest|metro|webpack|typescript)($|-))/;

/** Returns undefined where podls cannot tell. */
export function expoModules(node: NodeProcess, program: Program): object | undefined {
  const { project, workingDirectory } = node;
  const root = appRootOf(node, program);
  const packages = expoPackages(node, program, "modules");
  if (root === undefined || !packages) return undefined;
  const { flags, buildFromSource } = optionsOf(project, root);
  const modules = packages
    .flatMap((each) => moduleOf(project, each, flags) ?? [])
    .sort((a, b) => a.packageName.localeCompare(b.packageName, "en"));
  return {
    modules,
    coreFeatures: [...new Set(modules.flatMap(({ coreFeatures }) => coreFeatures))],
    extraDependencies: extraDependenciesOf(project, root, workingDirectory),
    configuration: { buildFromSource: asTexts(buildFromSource) },
  };
}

/** The packages that autolinking looks at for Expo modules, or for other React Native libraries. */
export function expoPackages(
  node: NodeProcess,
  program: Program,
  wanted: "modules" | "libraries",
): InstalledPackage[] | undefined {
  const { project, workingDirectory } = node;
  const { args } = program;
  const root = appRootOf(node, program);
  if (root === undefined) return undefined;
  const options = optionsOf(project, root);
  const searchPaths = [
    resolve(root, asText(options.nativeModulesDir) ?? "modules"),
    ...optionValues(args, "--platform")
      .slice(1)
      .map((path) => resolve(workingDirectory, path)),
    ...asTexts(options.searchPaths).map((path) => resolve(root, path)),
  ];
  // Older releases link only the app's own dependencies as libraries. As modules they take all that
  // node_modules holds, or in a workspace those that the app needs without going through peers.
  const isCurrent = project.status(join(autolinkerOf(project, root), "build/dependencies")) !== undefined;
  const isDeep = wanted === "modules" || (isCurrent && !options.legacy_shallowReactNativeLinking);
  const takesAll = !isCurrent && wanted === "modules" && !packageFolderAbove(project, dirname(root));
  const found = [
    ...(wanted === "modules" || isCurrent ? searchPaths.flatMap((path) => packagesIn(project, path)) : []),
    ...dependenciesBelow(project, { root, isDeep, followsPeers: isCurrent || takesAll }),
    ...(takesAll ? modulesIn(project, join(root, "node_modules")) : []),
  ];
  const seen = new Set([...asTexts(options.exclude), ...optionValues(args, "--exclude", "-e")]);
  return found.filter(({ name }) => !seen.has(name) && seen.add(name));
}

/** The podspecs that a module's configuration names. */
export function ownPodspecsOf(project: Project, folder: string): string[] {
  return asTexts(entryOf(appleConfigOf(configOf(project, folder)), "podspecPath")).map((path) =>
    join(folder, path),
  );
}

function moduleOf(project: Project, { name, folder }: InstalledPackage, flags: unknown) {
  const config = configOf(project, folder);
  if (!asTexts(entryOf(config, "platforms")).some((platform) => APPLE_PLATFORMS.includes(platform)))
    return undefined;
  const named = ownPodspecsOf(project, folder);
  const podspecs = named.length > 0 ? named : podspecsBelow(project, folder);
  if (podspecs.length === 0) return undefined;
  const apple = appleConfigOf(config);
  return {
    packageName: name,
    packageVersion: asText(entryOf(manifestOf(project, folder), "version")) ?? "",
    pods: podspecs.map((path) => ({ podName: basename(path, ".podspec"), podspecDir: dirname(path) })),
    flags,
    modules: asList(entryOf(apple, "modules") ?? entryOf(apple, "modulesClassNames")),
    appDelegateSubscribers: asList(entryOf(apple, "appDelegateSubscribers")),
    reactDelegateHandlers: asList(entryOf(apple, "reactDelegateHandlers")),
    debugOnly: entryOf(apple, "debugOnly") === true,
    coreFeatures: asTexts(entryOf(config, "coreFeatures")),
  };
}

function podspecsBelow(project: Project, folder: string): string[] {
  return project
    .list(folder)
    .filter(({ name, kind }) => kind === "directory" && name !== "node_modules" && !name.startsWith("."))
    .flatMap(({ name }) => project.list(join(folder, name)).map((entry) => join(folder, name, entry.name)))
    .filter((path) => path.endsWith(".podspec"));
}

/** Older releases read them from the app's configuration, and print them under a key of their own. */
function extraDependenciesOf(project: Project, root: string, directory: string): unknown {
  const script = project.read(join(autolinkerOf(project, root), "scripts/ios/autolinking_manager.rb")).text;
  if (script?.includes("iosPods")) {
    const plugins = asList(entryOf(entryOf(jsonAt(project, join(root, "app.json")), "expo"), "plugins"));
    const properties = plugins.map(asList).find(([name]) => name === "expo-build-properties")?.[1];
    return { iosPods: asList(entryOf(entryOf(properties, "ios"), "extraPods")) };
  }
  try {
    const properties = jsonAt(project, join(directory, "Podfile.properties.json"));
    return JSON.parse(asText(entryOf(properties, "apple.extraPods")) ?? "[]");
  } catch {
    return [];
  }
}

interface Search {
  readonly root: string;
  readonly isDeep: boolean;
  readonly followsPeers: boolean;
}

/** The nearest first. It takes hundreds of files, so it is kept across edits. */
const dependenciesBelow = cached((project, { root, isDeep, followsPeers }: Search) => {
  const found = new Map<string, InstalledPackage>([["", { name: "", folder: root }]]);
  for (const { folder } of found.values()) {
    const manifest = manifestOf(project, folder);
    const names = [
      ...dependencyNames(manifest, "dependencies", ...(folder === root ? ["devDependencies"] : [])),
      ...(followsPeers ? requiredPeers(manifest) : []),
    ];
    for (const name of names) {
      const path = found.has(name) || TOOLING.test(name) ? undefined : findPackage(project, folder, name);
      if (path) found.set(name, { name, folder: project.realPath(path) });
    }
    if (!isDeep) break;
  }
  return [...found.values()].slice(1);
});

const modulesIn = cached((project, directory) =>
  packagesIn(project, directory, (folder) => configOf(project, folder) !== undefined),
);

function packagesIn(
  project: Project,
  directory: string,
  isWanted?: (folder: string) => boolean,
): InstalledPackage[] {
  return project.list(directory).flatMap(({ name, kind }) => {
    if (kind !== "directory" || name.startsWith(".")) return [];
    if (name.startsWith("@")) return packagesIn(project, join(directory, name), isWanted);
    if (isWanted?.(join(directory, name)) === false) return [];
    const folder = project.realPath(join(directory, name));
    return { name: asText(entryOf(manifestOf(project, folder), "name")) ?? name, folder };
  });
}

function appRootOf({ project, workingDirectory }: NodeProcess, { args }: Program): string | undefined {
  const root = packageFolderAbove(
    project,
    resolve(workingDirectory, optionValue(args, "--project-root") ?? "."),
  );
  return root !== undefined && manifestOf(project, root) !== undefined ? root : undefined;
}

function autolinkerOf(project: Project, root: string): string {
  const expo = project.realPath(findPackage(project, root, "expo") ?? root);
  return findPackage(project, expo, "expo-modules-autolinking") ?? expo;
}

function optionsOf(project: Project, root: string): Record<string, unknown> {
  const general = entryOf(entryOf(manifestOf(project, root), "expo"), "autolinking");
  return Object.assign({}, ...[general, appleConfigOf(general)].filter(isObject)) as Record<string, unknown>;
}

function configOf(project: Project, folder: string): unknown {
  const path = CONFIG_NAMES.map((name) => join(folder, name)).find((each) => isFile(project, each));
  return path && jsonAt(project, path);
}

function appleConfigOf(config: unknown): unknown {
  return entryOf(config, "apple") ?? entryOf(config, "ios");
}
