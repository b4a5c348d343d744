// React Native, Flutter and Capacitor move an app themselves, once its libraries have manifests.

import { basename, dirname, join } from "pathe";
import { ancestors, resolve } from "../../base/paths.js";
import { isFile, type Project } from "../../base/query/project.js";
import { isFrameworkPod } from "../../frameworks/index.js";
import { jsonAt, packageInPath } from "../../frameworks/packages.js";
import { type Lockfile, lockedVersion } from "../../manifests/lockfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import { asList, asText, entryOf } from "../../manifests/specification/json.js";
import type { Framework, Request } from "./plan.js";

const FLUTTER_PLUGIN = /symlinks\/plugins\//;
/** Capacitor makes these pods from the app's Cordova plugins, and makes their packages too. */
const CORDOVA_POD = /^CordovaPlugins(Static|Resources)?$/;

export function frameworkOf(lockfile: Lockfile): Framework | undefined {
  const has = (name: string) => lockedVersion(lockfile, name) !== undefined;
  if (has("Flutter") || has("FlutterMacOS")) return { name: "Flutter" };
  if (has("Capacitor")) return { name: "Capacitor", version: lockedVersion(lockfile, "Capacitor") };
  const version = lockedVersion(lockfile, "React-Core") ?? lockedVersion(lockfile, "React");
  return version === undefined
    ? undefined
    : { name: has("ExpoModulesCore") ? "Expo" : "React Native", version };
}

/** `isWritten` says that the Podfile has a line for the pod. */
export function roleOf(lockfile: Lockfile, name: string, isWritten: boolean): Request["role"] {
  if (!frameworkOf(lockfile)) return "pod";
  const path = localPathOf(lockfile, name);
  const isOwnName = isFrameworkPod(name) || CORDOVA_POD.test(name);
  // A published pod that the Podfile names, such as SocketRocket, is the app's own choice.
  if (path === undefined)
    return isOwnName && (!isWritten || name.startsWith("Flipper")) ? "framework" : "pod";
  const source = packageInPath(path);
  if (source) return isFrameworkPod(name, source) ? "framework" : "library";
  if (FLUTTER_PLUGIN.test(path)) return "library";
  if (isOwnName) return "framework";
  return isWritten ? "pod" : "library";
}

/** The `:path`, or a `:podspec` that is no URL, as the lockfile has it. */
export function localPathOf({ externalSources }: Lockfile, name: string): string | undefined {
  const source = externalSources.get(rootName(name))?.value;
  const path = (source?.get("path") ?? source?.get("podspec"))?.text;
  return path?.includes("://") ? undefined : path;
}

/** The folder of a local pod's podspec. Flutter's links to its plugins may not have been made yet. */
export function localFolderOf(project: Project, lockfile: Lockfile, name: string): string | undefined {
  const written = localPathOf(lockfile, name);
  if (written === undefined) return undefined;
  const directory = dirname(lockfile.path);
  const path = resolve(directory, written);
  const folder = /\.podspec(\.json)?$/.test(path) ? dirname(path) : path;
  if (!FLUTTER_PLUGIN.test(written) || project.status(folder)) return folder;

  const listed = entryOf(jsonAt(project, join(directory, "../.flutter-plugins-dependencies")), "plugins");
  const plugin = ["ios", "macos"]
    .flatMap((platform) => asList(entryOf(listed, platform)))
    .find((each) => entryOf(each, "name") === rootName(name));
  const pluginPath = asText(entryOf(plugin, "path"));
  return pluginPath === undefined ? folder : resolve(directory, "..", pluginPath, basename(folder));
}

/** Where a local pod's Package.swift may be: beside its podspec, or where its framework looks. */
export function manifestFolders(project: Project, folder: string, { name, role }: Request): string[] {
  if (role !== "library") return [folder];
  const npmPackage = [...ancestors(folder)]
    .slice(0, 2)
    .find((each) => isFile(project, join(each, "package.json")));
  return [join(folder, rootName(name)), folder, ...(npmPackage ? [npmPackage, join(npmPackage, "ios")] : [])];
}
