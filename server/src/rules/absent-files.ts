// Files that a fresh clone is expected to lack, so that their absence is no mistake in the manifest.

import { join } from "pathe";
import type { FileStatus, Project } from "../base/query/project.js";
import { isIgnoredAndAbsent } from "../base/repository/gitignore.js";
import { emptySubmoduleAround, emptySubmoduleTouching } from "../base/repository/submodules.js";
import { confinedTo, isMissing } from "../base/trust/confined.js";
import type { Finding } from "./rule.js";

const IGNORED = "Git ignores that path, so a setup step probably has to create it first.";

/**
 * Adapts a finding that says `path` is missing. For a submodule there is none, since
 * path/submodule-not-checked-out speaks for all, and for a file that is never committed it is information.
 */
export function aboutMissingPath(project: Project, path: string, finding: Finding): Finding[] {
  if (emptySubmoduleAround(project, path)) return [];
  if (!isIgnoredAndAbsent(project, path)) return [finding];
  return [{ ...finding, severity: "information", message: `${finding.message} ${IGNORED}` }];
}

/** Whether a path that the manifest in `directory` names is missing, and no setup step would supply it. */
export function isMissingForGood(
  project: Project,
  directory: string,
  path: string,
  kind?: FileStatus["kind"],
): boolean {
  if (!isMissing(confinedTo(project, directory), path, kind)) return false;
  return !emptySubmoduleAround(project, path) && !isIgnoredAndAbsent(project, path);
}

/** Whether a file pattern may match more once the project is set up. */
export function mayMatchLater(project: Project, directory: string, pattern: string): boolean {
  const start = fixedPartOf(directory, pattern);
  return (
    start !== undefined && (!!emptySubmoduleTouching(project, start) || isIgnoredAndAbsent(project, start))
  );
}

/** The path that all matches of a pattern lie in. A pattern that leaves its folder never matches. */
export function fixedPartOf(directory: string, pattern: string): string | undefined {
  const segments = pattern.split("/");
  if (segments.includes("..") || segments[0] === "") return undefined;
  const firstWild = segments.findIndex((segment) => /[*?[{]/.test(segment));
  return join(directory, ...(firstWild < 0 ? segments : segments.slice(0, firstWild))).replace(
    /(?<=.)\/$/,
    "",
  );
}
