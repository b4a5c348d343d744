// What `podls check` could not look at, so that its silence is not taken for a clean result.

import type { Project } from "../../base/query/project.js";
import { linesOf } from "../../base/text/line-index.js";
import type { Location } from "../../base/text/span.js";
import { manifestAt } from "../../manifests/index.js";
import type { Diagnostic } from "../../rules/check.js";
import { unfollowedCode } from "./code.js";
import { unreadSources } from "./sources.js";

export interface Unchecked {
  /** A spec repo could not be read, Ruby code could not be followed, or a file or folder could not be opened. */
  readonly kind: "source" | "code" | "path";
  readonly at: Location;
  /** Says what was not checked, and why. */
  readonly message: string;
}

export function uncheckedIn(project: Project, path: string, diagnostics: readonly Diagnostic[]): Unchecked[] {
  const file = project.read(path);
  if (file.text === undefined && file.problem === "private")
    return [uncheckedPath(path, "The file was not checked, because it is a link to a private file.")];
  const manifest = manifestAt(project, path);
  if (!manifest || manifest.kind === "plugin") return [];
  const sources = unreadSources(project, manifest);
  // An error on a line says already why podls got no further there.
  const lines = linesOf(project, path);
  const lineOf = ({ at }: { at: Location }) => lines.lineAt(at.start);
  const broken = new Set(diagnostics.filter(({ severity }) => severity === "error").map(lineOf));
  const code = unfollowedCode(project, manifest, sources.length > 0).filter((it) => !broken.has(lineOf(it)));
  return [...sources, ...code].sort((a, b) => a.at.start - b.at.start);
}

export function uncheckedFolder(path: string): Unchecked {
  return uncheckedPath(
    path,
    "The folder was not searched, because it cannot be opened. Check its permissions.",
  );
}

function uncheckedPath(path: string, message: string): Unchecked {
  return { kind: "path", at: { path, start: 0, end: 0 }, message };
}
