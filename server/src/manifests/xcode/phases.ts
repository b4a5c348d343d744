// What a target builds: its build phases, and the folders that Xcode keeps in step with the disk.

import { basename } from "pathe";
import { locate } from "../../base/text/span.js";
import type { SynchronizedFolder, XcodeBuildPhase, XcodeFile } from "./model.js";
import type { XcodeObject } from "./objects.js";

/** This has the absolute path of each group and file in the navigator, by id. */
type Paths = ReadonlyMap<string, string | undefined>;

const KINDS = new Map<string, XcodeBuildPhase["kind"]>([
  ["PBXSourcesBuildPhase", "sources"],
  ["PBXResourcesBuildPhase", "resources"],
  ["PBXFrameworksBuildPhase", "frameworks"],
  ["PBXCopyFilesBuildPhase", "copy"],
  ["PBXShellScriptBuildPhase", "script"],
]);

/** `file` is the path of project.pbxproj. */
export function buildPhasesOf(file: string, target: XcodeObject, paths: Paths): XcodeBuildPhase[] {
  const fileOf = (buildFile: XcodeObject): XcodeFile | [] => {
    const reference = buildFile.object("fileRef");
    const name = reference?.text("path") ?? reference?.text("name");
    if (!reference || !name) return [];
    return { name: basename(name.text), path: paths.get(reference.id), location: locate(file, name) };
  };
  return target.list("buildPhases").flatMap((phase) => {
    const [isa, name] = [phase.text("isa"), phase.text("name")];
    const kind = KINDS.get(isa?.text ?? "");
    if (!isa || !kind) return [];
    return {
      kind,
      name: name?.text ?? (kind === "script" ? "Run Script" : isa.text.replace(/^PBX|BuildPhase$/g, "")),
      location: locate(file, name ?? isa),
      files: phase.list("files").flatMap(fileOf),
      inputPaths: phase.references("inputPaths").map(({ text }) => text),
      isOnlyForInstalling: phase.text("runOnlyForDeploymentPostprocessing")?.text === "1",
    };
  });
}

export function synchronizedFoldersOf(file: string, target: XcodeObject, paths: Paths): SynchronizedFolder[] {
  return target.list("fileSystemSynchronizedGroups").flatMap((group) => {
    const [path, written] = [paths.get(group.id), group.text("path")];
    const excluded = group
      .list("exceptions")
      .filter((exceptions) => exceptions.text("target")?.text === target.id)
      .flatMap((exceptions) => exceptions.references("membershipExceptions").map(({ text }) => text));
    return path && written ? { path, excluded, location: locate(file, written) } : [];
  });
}
