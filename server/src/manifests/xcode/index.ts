import { dirname, join } from "pathe";
import { cached } from "../../base/query/project.js";
import { mergeConflictsIn } from "../../base/text/merge-markers.js";
import { confinedTo } from "../../base/trust/confined.js";
import { UNREADABLE_BECAUSE } from "../unreadable.js";
import type { UnreadableXcodeProject, XcodeProject, XcodeTarget } from "./model.js";
import { XcodeObject } from "./objects.js";
import { parseOpenStep } from "./openstep.js";
import { asDictionary, PlistError } from "./plist.js";
import { projectFromArchive } from "./project.js";
import { parseXmlPlist } from "./xml-plist.js";

export type * from "./model.js";

/** Reads a project, given the path of its `.xcodeproj` folder. */
export const xcodeProjectAt = cached((project, path): XcodeProject | UnreadableXcodeProject => {
  const file = join(path, "project.pbxproj");
  const content = project.read(file);
  if (content.text === undefined)
    return unreadable(
      content.problem === "missing" ? "missing" : "inaccessible",
      UNREADABLE_BECAUSE[content.problem],
    );

  const { text } = content;
  const conflict = mergeConflictsIn(text)[0]?.start ?? -1;
  if (conflict >= 0) return unreadable("conflict", "has an unresolved merge conflict", conflict);
  try {
    const archive = asDictionary(/^\s*</.test(text) ? parseXmlPlist(text) : parseOpenStep(text));
    const { isPrivate } = confinedTo(project, dirname(path));
    const read = archive && projectFromArchive(file, XcodeObject.archive(archive), isPrivate);
    return read ?? unreadable("damaged", "describes no Xcode project");
  } catch (error) {
    if (!(error instanceof PlistError)) throw error;
    const line = text.slice(0, error.offset).split("\n").length;
    return unreadable("damaged", `is damaged at line ${line}: ${error.message}`, error.offset);
  }

  function unreadable(
    fault: UnreadableXcodeProject["fault"],
    reason: string,
    offset?: number,
  ): UnreadableXcodeProject {
    const location = offset === undefined ? undefined : { path: file, start: offset, end: offset };
    return { kind: "unreadable", fault, reason: `project.pbxproj ${reason}`, location };
  }
});

/** Returns the targets of `xcode` that depend on `target`, which may belong to another project. */
export function hostsOf(xcode: XcodeProject, target: XcodeTarget): XcodeTarget[] {
  return xcode.targets.filter((host) => host.id !== target.id && host.dependencyIds.includes(target.id));
}
