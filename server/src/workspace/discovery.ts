import { join } from "pathe";
import { fileKindOf } from "../base/file-kind.js";
import type { Project } from "../base/query/project.js";
import { type Exclusions, exclusionsAbove, gitignoreIn, isExcluded } from "../base/repository/gitignore.js";
import { isExcludedBySetting } from "../base/settings/exclude.js";
import { isTemplate } from "../manifests/template.js";

const NEVER_SEARCHED = new Set([
  ".git",
  "Pods",
  "node_modules",
  ".pub-cache",
  "capacitor-cordova-ios-plugins",
]);

/** What frameworks generate or link beside a Podfile, on each install. */
const GENERATED = new Set([".symlinks", "build", "Flutter"]);

/**
 * The files of podls' kinds below a folder, but for templates and what the `exclude` setting names.
 * Like git, it obeys .gitignore and enters no linked folder.
 */
export function findFiles(project: Project, folder: string, onDenied?: (folder: string) => void): string[] {
  const inherited = exclusionsAbove(project, folder);
  // Whoever names an ignored folder wants it searched.
  const found = search(project, folder, isExcluded(inherited, folder, true) ? [] : inherited, onDenied);
  return [...found].filter(
    (path) => !isExcludedBySetting(project, path) && !isTemplate(project, folder, path),
  );
}

function* search(
  project: Project,
  directory: string,
  inherited: readonly Exclusions[],
  onDenied?: (folder: string) => void,
): Generator<string> {
  if (project.status(directory)?.isDenied) return onDenied?.(directory);
  const entries = project.list(directory);
  const hasOwn = entries.some(({ name }) => name === ".gitignore");
  const hasPodfile = entries.some(({ name }) => name === "Podfile");
  const exclusions = hasOwn ? [...gitignoreIn(project, directory), ...inherited] : inherited;
  for (const { name, kind, isLink } of entries) {
    const path = join(directory, name);
    if (kind === "file") {
      const mayBeOurs = !name.includes(".") || fileKindOf(path);
      if (!mayBeOurs || isExcluded(exclusions, path, false)) continue;
      if (fileKindOf(path, () => project.read(path).text)) yield path;
    } else if (kind === "directory" && !isLink && !NEVER_SEARCHED.has(name)) {
      if (hasPodfile && GENERATED.has(name) && isGenerated(project, path)) continue;
      if (!isExcluded(exclusions, path, true)) yield* search(project, path, exclusions, onDenied);
    }
  }
}

/** Only Flutter's own folder of that name has its settings, or their `ephemeral` folder. */
function isGenerated(project: Project, folder: string): boolean {
  return (
    !folder.endsWith("/Flutter") ||
    project.list(folder).some(({ name }) => /\.xcconfig$|^ephemeral$/.test(name))
  );
}
