// The npm and pub packages that pods come from.

import { basename, dirname, join } from "pathe";
import { isObject } from "../base/objects.js";
import { ancestors } from "../base/paths.js";
import { cached, isFile, type Project } from "../base/query/project.js";
import { asText, entryOf } from "../manifests/specification/json.js";

/** A library as its user knows it: a line of package.json or pubspec.yaml. */
export interface Package {
  readonly manager: "npm" | "pub";
  readonly name: string;
}

export interface InstalledPackage {
  readonly name: string;
  readonly folder: string;
}

export const INSTALL_COMMANDS = { npm: "npm install", pub: "flutter pub get" };

/** The package that a file or folder belongs to, as far as its path tells. It need not exist. */
export function packageInPath(path: string): Package | undefined {
  const plugin = /(?:^|\/)\.symlinks\/plugins\/([^/]+)/.exec(path)?.[1];
  if (plugin) return { manager: "pub", name: plugin };
  const name = /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  return name ? { manager: "npm", name } : undefined;
}

/** Also knows a package of a workspace, which lies outside node_modules. `app` is the Podfile's folder. */
export function packageOfPodspec(project: Project, app: string, podspec: string): Package | undefined {
  const named = packageInPath(podspec);
  const folder = named ? undefined : packageFolderAbove(project, dirname(podspec));
  if (!folder || folder === packageFolderAbove(project, app)) return named;
  const name = asText(entryOf(manifestOf(project, folder), "name")) ?? basename(folder);
  return { manager: "npm", name };
}

/** The nearest folder with a package.json. */
export function packageFolderAbove(project: Project, directory: string): string | undefined {
  return [...ancestors(directory)].find((folder) => isFile(project, join(folder, "package.json")));
}

/** Where Node finds a package from a folder. Links are left as they are. */
export function findPackage(project: Project, directory: string, name: string): string | undefined {
  for (const ancestor of ancestors(directory)) {
    if (basename(ancestor) === "node_modules") continue;
    const modules = join(ancestor, "node_modules");
    if (project.status(modules) && project.status(join(modules, name))) return join(modules, name);
  }
  return undefined;
}

export function manifestOf(project: Project, folder: string): unknown {
  return jsonAt(project, join(folder, "package.json"));
}

/** The names in these sections of a package.json. */
export function dependencyNames(manifest: unknown, ...sections: string[]): string[] {
  const names = sections.flatMap((key) => {
    const section = entryOf(manifest, key);
    return isObject(section) ? Object.keys(section) : [];
  });
  return [...new Set(names)];
}

/** The peers that a package cannot do without. */
export function requiredPeers(manifest: unknown): string[] {
  const isOptional = (name: string) =>
    entryOf(entryOf(entryOf(manifest, "peerDependenciesMeta"), name), "optional");
  return dependencyNames(manifest, "peerDependencies").filter((name) => !isOptional(name));
}

/** Undefined unless the file is there and valid. */
export const jsonAt = cached((project, path): unknown => {
  try {
    return JSON.parse(project.read(path).text ?? "");
  } catch {
    return undefined;
  }
});
