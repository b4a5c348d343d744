// The `exclude` setting, whose patterns are those of .gitignore.

import { memoize } from "../memo.js";
import type { Project } from "../query/project.js";
import { compilePatterns } from "../repository/gitignore.js";

export function isExcludedBySetting(project: Project, path: string): boolean {
  const { exclude } = project.settings(path);
  return exclude.length > 0 && compiled(exclude.join("\n")).ignores(withoutRoot(path));
}

/** Rewrites a pattern that is relative to `directory`, so that those of several sources can share one list. */
export function anchorPattern(directory: string, pattern: string): string {
  const [, negation = "", rest = ""] = /^(!?)(?:\.(?=\/))?(.*)/.exec(pattern.trim()) ?? [];
  if (rest === "") return "";
  // As in git, a slash ties the pattern to the folder unless it stands at the end.
  const below = /\/./.test(rest) ? rest.replace(/^\//, "") : `**/${rest}`;
  const folder = withoutRoot(directory).replace(/[*?[\]\\]/g, "\\$&");
  return `${negation}/${folder ? `${folder}/` : ""}${below}`;
}

const compiled = memoize(compilePatterns);

function withoutRoot(path: string): string {
  return path.replace(/^\/+|:(?=\/)/g, "");
}
