// Autolinking: React Native's and Expo's pods come from the app's npm dependencies.

import { dirname, join } from "pathe";
import { ancestors } from "../base/paths.js";
import { isFile, type Project } from "../base/query/project.js";
import { resolveNodePath } from "../manifests/runtime/node.js";
import { type Lockfile, lockedVersion } from "../manifests/lockfile/index.js";
import { asText, asTexts, entryOf, isObject } from "../manifests/specification/json.js";
import { jsonAt, podspecsIn, type Recovered } from "./script-pod.js";

const NOT_INSTALLED = "the pods of npm packages are known only after npm install";
const EXPO_CONFIG = "expo-module.config.json";

export function autolinkedPods(
  project: Project,
  directory: string,
  lockfile: Lockfile | undefined,
): Recovered {
  const app = appFolder(project, directory);
  const packages = app === undefined ? [] : dependenciesOf(project, app, true);
  if (app === undefined || packages.some(({ folder }) => !folder))
    return { pods: [], incompleteReason: NOT_INSTALLED };
  // The configuration is JavaScript, and may switch a package off.
  const configuration = project.read(join(app, "react-native.config.js")).text ?? "";
  const pods = packages.flatMap(({ name, folder = "" }) => {
    if (/^react-native(-macos|-tvos)?$/.test(name) || isFile(project, join(folder, EXPO_CONFIG))) return [];
    const found =
      [podspecsIn(project, folder), podspecsIn(project, join(folder, "ios"))].find(
        (each) => each.length > 0,
      ) ?? [];
    const locked = found.filter((pod) => lockfile?.externalSources.has(pod.name));
    return locked.length > 0 || configuration.includes(name) || found.length > 1 ? locked : found;
  });
  return { pods };
}

export function expoPods(project: Project, directory: string): Recovered {
  const app = appFolder(project, directory);
  const queue = app === undefined ? [] : dependenciesOf(project, app, true);
  if (app === undefined || queue.some(({ folder }) => !folder))
    return { pods: [], incompleteReason: NOT_INSTALLED };
  const autolinking = entryOf(entryOf(jsonAt(project, join(app, "package.json")), "expo"), "autolinking");
  const seen = new Set(
    [autolinking, entryOf(autolinking, "ios"), entryOf(autolinking, "apple")].flatMap((each) =>
      asTexts(entryOf(each, "exclude")),
    ),
  );
  const pods = [];
  for (const { name, folder } of queue) {
    const configuration = folder && !seen.has(name) ? jsonAt(project, join(folder, EXPO_CONFIG)) : undefined;
    seen.add(name);
    if (!folder || configuration === undefined) continue;
    queue.push(...dependenciesOf(project, folder, false));
    if (
      !asTexts(entryOf(configuration, "platforms")).some(
        (platform) => platform === "ios" || platform === "apple",
      )
    )
      continue;
    pods.push(...["", "ios", "apple"].flatMap((below) => podspecsIn(project, join(folder, below))));
  }
  return { pods };
}

/** Whether the lockfile was written for the React Native that is installed, as far as can be told. */
export function hasLockedReactNative(project: Project, directory: string, lockfile: Lockfile): boolean {
  const manifest = resolveNodePath(project, directory, "react-native/package.json");
  const installed = manifest && asText(entryOf(jsonAt(project, manifest), "version"));
  const locked = lockedVersion(lockfile, "React-Core") ?? lockedVersion(lockfile, "React");
  return locked !== undefined && (installed ?? locked) === locked;
}

function appFolder(project: Project, directory: string): string | undefined {
  return [...ancestors(directory)]
    .slice(0, 3)
    .find((folder) => isFile(project, join(folder, "package.json")));
}

function dependenciesOf(
  project: Project,
  folder: string,
  isApp: boolean,
): { name: string; folder?: string }[] {
  const json = jsonAt(project, join(folder, "package.json"));
  const namesUnder = (key: string): string[] => {
    const section = entryOf(json, key);
    return isObject(section) ? Object.keys(section) : [];
  };
  const locate = (name: string) => {
    const manifest = resolveNodePath(project, folder, `${name}/package.json`);
    return { name, folder: manifest && dirname(manifest) };
  };
  // Development dependencies are linked too, but need not be installed.
  const development = isApp
    ? namesUnder("devDependencies")
        .map(locate)
        .filter((each) => each.folder)
    : [];
  return [...namesUnder("dependencies").map(locate), ...development];
}
