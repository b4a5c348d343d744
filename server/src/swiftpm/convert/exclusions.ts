import { dirname, join } from "pathe";
import type { DirectoryEntry } from "../../base/query/project.js";
import { isLocalized, isPassedOver, isSkipped } from "./file-rules.js";
import { stepsDown } from "./folders.js";
import type { Library } from "./library.js";

/** The fewest paths to exclude so that SwiftPM uses nothing in `folder` but `wanted`, and warns of nothing. */
export function exclusionsIn(
  { disk, packageRoot }: Library,
  folder: string,
  wanted: readonly string[],
): string[] {
  const kept = new Set(wanted);
  const holding = new Set(wanted.flatMap((path) => stepsDown(folder, dirname(path))));

  function isInTheWay(path: string, { kind, isLink }: DirectoryEntry): boolean {
    if (isSkipped(path, packageRoot)) return false;
    if (kind !== "directory") return kind !== "file" || !isPassedOver(path);
    // A linked folder may lead anywhere, even in a circle.
    return (
      isLink ||
      isLocalized(path) ||
      disk.list(path).some((entry) => isInTheWay(join(path, entry.name), entry))
    );
  }

  function below(directory: string): string[] {
    return disk.list(directory).flatMap((entry) => {
      const path = join(directory, entry.name);
      if (kept.has(path)) return [];
      if (holding.has(path)) return below(path);
      return isInTheWay(path, entry) ? [path] : [];
    });
  }
  return below(folder);
}
