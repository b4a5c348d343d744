import { basename, join } from "pathe";
import { isWithin } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import { confinedTo } from "../../base/trust/confined.js";
import type { UserTarget } from "../../install/xcode-targets.js";
import { matchesOf } from "../../manifests/patterns/files.js";
import type { XcodeFile } from "../../manifests/xcode/index.js";

/** Returns the files with these endings in one of a target's build phases or in its synchronized folders. */
export function filesOfTarget(
  project: Project,
  { xcode, native }: UserTarget,
  kind: "sources" | "resources",
  endings: readonly string[],
): XcodeFile[] {
  const listed = native.buildPhases.filter((phase) => phase.kind === kind).flatMap(({ files }) => files);
  const { isPrivate } = confinedTo(project, join(xcode.path, ".."));
  const synchronized = native.folders.flatMap(({ path: directory, excluded, location }) => {
    const pattern = `**/*{${endings.join()}}`;
    const paths = isPrivate(directory) ? [] : (matchesOf(project, { directory }, pattern, "resources") ?? []);
    return paths
      .filter((path) => !/\.(bundle|framework|xcframework)\//.test(path))
      .map((path) => join(directory, path))
      .filter((path) => !excluded.some((exception) => isWithin(join(directory, exception), path)))
      .map((path) => ({ name: basename(path), path, location }));
  });
  return [...listed.filter(({ name }) => endings.some((ending) => name.endsWith(ending))), ...synchronized];
}
