// What a manifest may know of the disk. SECURITY.md describes these rules to users.
//
// No setting and no file's text has a say in them, so a repository cannot widen its own boundary.

import { basename, join } from "pathe";
import { once } from "../memo.js";
import { ancestors, isWithin } from "../paths.js";
import { type Disk, isPodspec, projectRootOf, realHome, unsharedAncestors } from "./project-root.js";
import { isSecret } from "./secrets.js";

/** With `names`, a path may be probed and listed, but not read. */
export type Visibility = "contents" | "names" | "none";

/** Takes a real path. The answer never depends on whether something is there. */
export type Boundary = (path: string) => Visibility;

/** SDKs and stores of published packages may be installed anywhere, so they are known by their layout. */
const PACKAGE_STORES = [
  /\/packages\/flutter_tools\/bin(?=\/|$)/,
  /\/bin\/cache\/artifacts\/engine(?=\/|$)/,
  /\/hosted\/[^/]*[.%][^/]*\/\w+-\d+\.\d+\.\d+[^/]*/,
  /\/git\/[\w.-]+-[\da-f]{40}(?=\/|$)/,
  /\/(\.pnpm|\.store|v\d+\/links\/[^/]+\/[^/]+\/[^/]+)\/[^/]+\/node_modules(?=\/|$)/,
];

/** What an install reads of a local package. Its other files are its owner's private work. */
const PACKAGE_FILE =
  /\.rb$|^(package\.(json|swift)|pubspec\.yaml|expo-module\.config\.json|react-native\.config\.js|\.swift-version|(version|readme|licen[cs]e)(\.md|\.txt)?)$/i;

const PLATFORM_FOLDERS = ["ios", "macos", "darwin", "apple"];

/** For the manifests in `directory`, which is a real path. */
export function boundaryAround(disk: Disk, directory: string): Boundary {
  const root = projectRootOf(disk, directory) ?? directory;
  const home = realHome(disk);
  const isOwnFolder = unsharedAncestors(disk, root).length > 0;
  const moduleFolders = once(() => moduleFoldersAbove(disk, directory));
  const linkedPackages = once(() => new Set(moduleFolders().flatMap((folder) => linksIn(disk, folder))));

  function openFolderOf(path: string): string | undefined {
    // A Podfile that lies loose in a folder such as Downloads does not make a project of the user's files.
    if (isWithin(root, path) && (isOwnFolder || !isWithin(home, path))) return root;
    return moduleFolders().find((folder) => isWithin(folder, path)) ?? storeOf(path);
  }

  function isLocalPackage(folder: string): boolean {
    if (holdsPodspec(disk, folder)) return true;
    const has = (name: string) => disk.status(join(folder, name)) !== undefined;
    if (has("package.json") && linkedPackages().has(folder)) return true;
    const isPackage = has("package.json") || has("pubspec.yaml");
    return isPackage && PLATFORM_FOLDERS.some((name) => holdsPodspec(disk, join(folder, name)));
  }

  return (path) => {
    const open = openFolderOf(path);
    if (open) return isSecret(path.slice(open.length)) ? "none" : "contents";
    if (isSecret(path)) return "none";
    // A local pod may lie anywhere.
    if (isPodspec(path)) return "contents";
    const name = basename(path);
    if (unsharedAncestors(disk, path).some(isLocalPackage))
      return PACKAGE_FILE.test(name) ? "contents" : "names";
    // Flutter takes a plugin's Swift package in place of its podspec, which may be gone.
    return name === "Package.swift" ? "names" : "none";
  };
}

/** Node looks in all of them, present or not. One may be a link to a `node_modules` elsewhere. */
function moduleFoldersAbove(disk: Disk, directory: string): string[] {
  return [...ancestors(directory)]
    .map((folder) => disk.realPath(join(folder, "node_modules")))
    .filter((folder) => basename(folder) === "node_modules");
}

/** Where the packages lie that `npm link` or a `file:` dependency has put into `node_modules`. */
function linksIn(disk: Disk, folder: string): string[] {
  return disk.list(folder).flatMap(({ name, isLink }) => {
    if (isLink) return disk.realPath(join(folder, name));
    return name.startsWith("@") ? linksIn(disk, join(folder, name)) : [];
  });
}

function storeOf(path: string): string | undefined {
  const match = PACKAGE_STORES.map((pattern) => pattern.exec(path)).find(Boolean);
  return match ? path.slice(0, match.index + match[0].length) : undefined;
}

function holdsPodspec(disk: Disk, folder: string): boolean {
  return disk.list(folder).some(({ name }) => isPodspec(name));
}
