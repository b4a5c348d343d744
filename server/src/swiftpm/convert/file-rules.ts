// What SwiftPM makes of a file by its name.

import { basename, dirname, extname } from "pathe";

const C_FAMILY = [".c", ".m", ".mm", ".cc", ".cpp", ".cxx", ".s", ".S"];
const HEADERS = [".h", ".hh", ".hpp", ".h++", ".hp", ".hxx", ".H", ".ipp", ".def"];
const RESOURCE_FOLDERS = [".nib", ".xcassets", ".xcdatamodel", ".xcdatamodeld", ".xcmappingmodel"];
const RESOURCE_FILES = [".xib", ".storyboard", ".metal", ".xcstrings"];
const SKIPPED = /^\.|\.(xcodeproj|xcworkspace|playground|docc)$/;

export function languageOf(path: string): "swift" | "clang" | undefined {
  if (path.endsWith(".swift")) return "swift";
  return C_FAMILY.includes(extname(path)) ? "clang" : undefined;
}

/** SwiftPM neither compiles it nor warns of it. */
export function isPassedOver(path: string): boolean {
  return HEADERS.includes(extname(path)) || path.endsWith(".modulemap");
}

/** A folder that counts as one resource. */
export function isResourceFolder(path: string): boolean {
  return RESOURCE_FOLDERS.includes(extname(path));
}

export function isLocalized(path: string): boolean {
  return dirname(path).endsWith(".lproj");
}

/** It joins the target's bundle without being declared. */
export function isAutomaticResource(path: string): boolean {
  return isResourceFolder(path) || RESOURCE_FILES.includes(extname(path)) || isLocalized(path);
}

/** SwiftPM does not look at it, nor into it. */
export function isSkipped(path: string, packageRoot: string): boolean {
  const name = basename(path);
  return (
    SKIPPED.test(name) || (dirname(path) === packageRoot && /^Package(@.*)?\.(swift|resolved)$/.test(name))
  );
}

/** A resource's path within the bundle. */
export function destinationOf(path: string): string {
  return isLocalized(path) ? `${basename(dirname(path)).toLowerCase()}/${basename(path)}` : basename(path);
}
