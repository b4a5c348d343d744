import { join } from "pathe";
import { ancestors } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import { projectRootOf } from "../../base/trust/project-root.js";
import { podfileIn } from "../../manifests/neighbors.js";
import { matchesOf, patternsOf } from "../../manifests/patterns/files.js";
import type { PodOrigin } from "../../manifests/podfile/index.js";
import { localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { attributeOf, withDescendants } from "../../manifests/podspec/attributes.js";
import type { Podspec, SpecDefinition } from "../../manifests/podspec/index.js";
import { entryNamed, textOf } from "../../manifests/statement.js";

/**
 * Whether the podspec is about files that CocoaPods downloads from its git source, rather than about its own
 * folder: a Podfile names it with `:podspec`, or its patterns start at the root of the repository.
 */
export function describesOtherFolder(project: Project, podspec: Podspec, root: SpecDefinition): boolean {
  const repository = projectRootOf(project, podspec.directory);
  if (!repository || !entryNamed(attributeOf(root, "source"), "git")) return false;
  const patterns = withDescendants(root)
    .flatMap((spec) => patternsOf(spec, "source_files", undefined))
    .flatMap((written) => textOf(written) ?? []);
  const matchIn = (directory: string): boolean =>
    patterns.some((pattern) => matchesOf(project, { directory }, pattern, "source_files")?.length);
  if (matchIn(podspec.directory)) return false;
  const uses = usesOf(project, podspec, repository);
  return !uses.has("path") && (uses.has("podspec") || matchIn(repository));
}

/** How the Podfiles in the folders above it refer to the podspec. */
function usesOf(project: Project, { path, directory }: Podspec, repository: string): Set<PodOrigin["kind"]> {
  const folders = [...ancestors(directory)];
  const podfiles = folders
    .slice(0, folders.indexOf(repository) + 1)
    .flatMap((folder) => podfileIn(project, folder) ?? podfileIn(project, join(folder, "ios")) ?? []);
  const pods = podfiles.flatMap((podfile) =>
    podfile.pods.filter((pod) => localPodspecOf(project, podfile, pod)?.path === path),
  );
  return new Set(pods.map(({ origin }) => origin.kind));
}
