import { join } from "pathe";
import { isDirectory, type Project } from "../base/query/project.js";

const MAX_FOLDERS = 300;
const SKIPPED =
  /^(\..*|node_modules|Pods|build|Carthage|DerivedData|.*\.(xcodeproj|xcworkspace|xcassets|xcframework|framework))$/;

/** Finds the podspec of a pod in any letter case, breadth first under each folder in turn. The search is bounded. */
export function findPodspecNearby(
  project: Project,
  name: string,
  folders: readonly string[],
): string | undefined {
  const wanted = [`${name}.podspec`, `${name}.podspec.json`].map((each) => each.toLowerCase());
  const seen = new Set<string>();
  for (const start of folders) {
    const queue = isDirectory(project, start) ? [start] : [];
    for (const [index, folder] of queue.entries()) {
      if (index >= MAX_FOLDERS) break;
      if (seen.has(folder)) continue;
      seen.add(folder);
      for (const { name: entry, kind, isLink } of project.list(folder)) {
        if (kind === "file" && wanted.includes(entry.toLowerCase())) return join(folder, entry);
        if (kind === "directory" && !isLink && !SKIPPED.test(entry)) queue.push(join(folder, entry));
      }
    }
  }
  return undefined;
}
