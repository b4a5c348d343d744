import { basename } from "pathe";
import { memoize } from "./memo.js";

export type FileKind = "podfile" | "podspec" | "podspec-json" | "lockfile" | "plugin" | "settings" | "script";

/** These are the names in the order in which CocoaPods looks for them. On a Mac, the last two also match `Podfile`. */
export const PODFILE_NAMES: readonly string[] = [
  "CocoaPods.podfile",
  "Podfile",
  "Podfile.rb",
  "podfile",
  "PodFile",
];

export const SETTINGS_FILE_NAME = ".podls.json";

/** Returns the kind of a file. Only its first line can tell that a file without an extension is a Pogo script. */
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
