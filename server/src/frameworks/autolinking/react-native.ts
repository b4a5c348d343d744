// What `react-native config` prints, and Expo's replacement for it: the libraries that have a podspec.

import { basename, join } from "pathe";
import { resolve } from "../../base/paths.js";
import { isFile, type Project } from "../../base/query/project.js";
import type { Lockfile } from "../../manifests/lockfile/index.js";
import { lockfileIn } from "../../manifests/neighbors.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { propertyOf, UNKNOWN } from "../commands/javascript-values.js";
import { areTexts, type NodeProcess } from "../commands/node-globals.js";
import { optionValue, type Program } from "../commands/program.js";
import {
  dependencyNames,
  findPackage,
  type InstalledPackage,
  manifestOf,
  packageFolderAbove,
} from "../packages.js";
import { type ConfigFile, configFileIn, isOpenEnded } from "./config-file.js";
import { expoPackages, ownPodspecsOf } from "./expo.js";

type Linker = "community" | "expo";

interface App {
  readonly node: NodeProcess;
  readonly linker: Linker;
  readonly platform: string;
  readonly config: ConfigFile | undefined;
  readonly lockfile: Lockfile | undefined;
}

/** Returns undefined where podls cannot tell. */
export function reactNativeConfig(node: NodeProcess, program: Program, linker: Linker): object | undefined {
  const { project, workingDirectory } = node;
  const { args, call } = program;
  const start = resolve(workingDirectory, optionValue(args, "--project-root") ?? ".");
  const root = packageFolderAbove(project, start);
  if (root === undefined || manifestOf(project, root) === undefined) return undefined;

  const sourceDir = call.run.process.directory;
  const config = configFileIn(node, root);
  const lockfile = lockfileIn(project, sourceDir);
  const platform = optionValue(args, "--platform", "-p") ?? "ios";
  const app: App = { node, linker, platform, config, lockfile };
  const packages = packagesOf(app, root, program);
  const ownPath = config?.get("reactNativePath");
  const reactNativePath =
    typeof ownPath === "string"
      ? resolve(root, ownPath)
      : (packages.get("react-native")?.folder ?? findPackage(project, root, "react-native"));
  if (!reactNativePath) return undefined;

  // The list still stands if the last install settles it. Otherwise it may lack what the file computes.
  if (isOpenEnded(config?.get("dependencies")) && !lockfile && /\bdependencies\b/.test(config?.text ?? ""))
    call.run.process.caveats.push("react-native.config.js computes which libraries are linked");
  const dependencies = [...packages.values()].flatMap((library) => {
    const linked = linkingOf(app, library);
    const platforms = { ios: linked, [platform]: linked };
    return linked ? [[library.name, { name: library.name, root: library.folder, platforms }]] : [];
  });
  return {
    root,
    reactNativePath,
    dependencies: Object.fromEntries(dependencies),
    project: { ios: { sourceDir }, [platform]: { sourceDir } },
  };
}

function packagesOf(
  { node, linker, config }: App,
  root: string,
  program: Program,
): Map<string, InstalledPackage> {
  const { project } = node;
  const names = dependencyNames(
    manifestOf(project, root),
    "dependencies",
    "peerDependencies",
    "devDependencies",
  );
  const found = (linker === "expo" ? expoPackages(node, program, "libraries") : undefined) ?? [];
  const packages = new Map(found.map((library) => [library.name, library]));
  const configured = config?.keysOf("dependencies") ?? [];
  for (const name of [...configured, ...(linker === "expo" ? [] : names)]) {
    const ownRoot = config?.get("dependencies", name, "root");
    const folder =
      typeof ownRoot === "string"
        ? resolve(root, ownRoot)
        : (packages.get(name)?.folder ?? (linker === "expo" ? undefined : findPackage(project, root, name)));
    if (folder) packages.set(name, { name, folder });
  }
  return packages;
}

/** The library's entry for the platform, or undefined if it is not linked. */
function linkingOf(
  { node, linker, platform, config, lockfile }: App,
  { name, folder }: InstalledPackage,
): object | undefined {
  const { project } = node;
  const chosen = config?.get("dependencies", name, "platforms", platform);
  const ownPodspec = propertyOf(chosen, "podspecPath");
  const podspecPath =
    typeof ownPodspec === "string" && linker === "community"
      ? resolve(node.workingDirectory, ownPodspec)
      : mainPodspecIn(project, folder);
  if (!podspecPath || chosen === null || isFile(project, join(folder, "scripts/react_native_pods.rb")))
    return undefined;

  const own = configFileIn(node, folder);
  const offered = own?.get("dependency", "platforms", platform);
  const isPlatform = (own?.keysOf("platforms").length ?? 0) > 0;
  const isExpoModule = linker === "expo" && !own && ownPodspecsOf(project, folder).includes(podspecPath);
  if (isPlatform || isExpoModule || (offered === null && typeof ownPodspec !== "string")) return undefined;
  // Where the app computes whether to link a library, the last install shows what came of it.
  const isInDoubt = chosen === UNKNOWN && config?.text.includes(name) === true;
  if (isInDoubt && lockfile && !lockfile.externalSources.has(basename(podspecPath, ".podspec")))
    return undefined;

  const configurations = [chosen, offered].map((each) => propertyOf(each, "configurations")).find(areTexts);
  const version = asText(entryOf(manifestOf(project, folder), "version"));
  return { podspecPath, version, configurations: configurations ?? [], scriptPhases: [] };
}

/** The one named after the folder, or else the first. */
function mainPodspecIn(project: Project, folder: string): string | undefined {
  const names = project.list(folder).flatMap(({ name }) => (/^[^.].*\.podspec$/.test(name) ? name : []));
  const main = names.find((name) => name === `${basename(folder)}.podspec`) ?? names[0];
  return main && join(folder, main);
}
