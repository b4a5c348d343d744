import { dirname, relative } from "pathe";
import { ancestors, isWithin } from "../../base/paths.js";

/** The deepest folder that holds all of the paths. There must be at least one. */
export function commonFolder(paths: readonly string[]): string {
  const candidates = [...ancestors(dirname(paths[0] ?? "/"))];
  return candidates.find((folder) => paths.every((path) => isWithin(folder, dirname(path)))) ?? "/";
}

/** The paths on the way from `folder` down to `path`, which is the last. */
export function stepsDown(folder: string, path: string): string[] {
  return [...ancestors(path)].filter((step) => step !== folder && isWithin(folder, step)).reverse();
}

/** As a manifest writes it. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path) || ".";
}
