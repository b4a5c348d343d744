import { basename } from "pathe";
import { cached, type Project } from "../../base/query/project.js";
import { mergeConflictsIn, mergeMarkersIn } from "../../base/text/merge-markers.js";
import { type Span, spanOf } from "../../base/text/span.js";
import { UNREADABLE_BECAUSE } from "../unreadable.js";
import { outlineFromLines } from "./line-reader.js";
import type { Lockfile, LockfileProblem } from "./model.js";
import { lockfileFromOutline } from "./sections.js";
import { outlineFromYaml } from "./yaml-reader.js";

export * from "./graph.js";
export type * from "./model.js";

/** Returns undefined if the file is missing or has problems, so that no finding is based on half a lockfile. */
export function lockfileAt(project: Project, path: string): Lockfile | undefined {
  return readingAt(project, path).lockfile;
}

/** Returns why a lockfile that exists cannot be used. */
export function lockfileProblemsAt(project: Project, path: string): readonly LockfileProblem[] {
  return readingAt(project, path).problems;
}

interface LockfileResult {
  readonly lockfile?: Lockfile;
  readonly problems: readonly LockfileProblem[];
}

const START: Span = { start: 0, end: 0 };
const REMEDY = "Restore it from version control, or delete it and run pod install.";

const readingAt = cached((project, path): LockfileResult => {
  const file = project.read(path);
  const name = basename(path);
  if (file.text === undefined) {
    if (file.problem === "missing") return { problems: [] };
    const message = `${name} ${UNREADABLE_BECAUSE[file.problem]}.`;
    return { problems: [{ kind: "unreadable", message, span: START }] };
  }

  const conflicts = conflictMarkers(file.text);
  if (conflicts.length > 0) {
    const message = `${name} has an unresolved merge conflict. Keep one side, then run pod install.`;
    return { problems: conflicts.map((span) => ({ kind: "merge-conflict", message, span })) };
  }

  // To YAML a lone CR ends a line too. The offsets stay the same.
  const text = file.text.replace(/\r(?!\n)/g, "\n");
  const outline = outlineFromLines(text) ?? outlineFromYaml(text);
  if (outline?.kind === "mapping") return { lockfile: lockfileFromOutline(path, outline), problems: [] };
  const [fault, span] =
    outline?.kind === "fault"
      ? [`is not valid YAML (${outline.reason})`, outline.span]
      : [outline ? "has none of the sections of a lockfile" : "is empty", START];
  return { problems: [{ kind: "invalid", message: `${name} ${fault}. ${REMEDY}`, span }] };
});

/** Returns the line that opens each conflict, or else whatever markers a hasty merge left behind. */
function conflictMarkers(text: string): Span[] {
  const conflicts = mergeConflictsIn(text);
  return (conflicts.length > 0 ? conflicts : mergeMarkersIn(text)).map(spanOf);
}
