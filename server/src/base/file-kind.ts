import { basename } from "pathe";
import { memoize } from "./memo.js";

export type FileKind = "podfile" | "podspec" | "podspec-json" | "lockfile" | "plugin" | "settings" | "script";

/** In the order in which CocoaPods looks for them. On a Mac, it takes the last two for `Podfile`. */
export const PODFILE_NAMES: readonly string[] = [
  "CocoaPods.podfile",
  "Podfile",
  "Podfile.rb",
  "podfile",
  "PodFile",
];

export const SETTINGS_FILE_NAME = ".podls.json";

/** What podls takes a file for. Only its first line can tell that a file without extension is a Pogo script. */
export function fileKindOf(path: string, readText?: () => string | undefined): FileKind | undefined {
  const kind = kindByName(path);
  if (kind !== "bare") return kind;
  return /^#!.*\bpogo\b/.test(readText?.() ?? "") ? "script" : undefined;
}

const kindByName = memoize((path): FileKind | "bare" | undefined => {
  const name = basename(path);
  if (PODFILE_NAMES.includes(name)) return "podfile";
  if (name.endsWith(".podspec")) return "podspec";
  if (name.endsWith(".podspec.json")) return "podspec-json";
  if (name === "Podfile.lock" || name === "Manifest.lock") return "lockfile";
  if (name === "cocoapods_plugin.rb") return "plugin";
  if (name === SETTINGS_FILE_NAME) return "settings";
  if (name.endsWith(".php")) return "script";
  return name.includes(".") ? undefined : "bare";
});
