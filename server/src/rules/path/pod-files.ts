import type { Project } from "../../base/query/project.js";
import { filesOf, hasOwnFiles } from "../../manifests/patterns/files.js";
import { isHeader } from "../../manifests/patterns/match.js";
import { withDescendants } from "../../manifests/podspec/attributes.js";
import type { Podspec, SpecDefinition } from "../../manifests/podspec/index.js";
import type { PlatformName } from "../../schema/platforms.js";
import { platformsOf } from "../../manifests/podspec/assignments.js";
import { derived, podspecs } from "../inputs.js";
import { describesOtherFolder } from "./foreign-podspec.js";

export interface PodFiles {
  readonly podspec: Podspec;
  readonly root: SpecDefinition;
  /**
   * Each library spec is listed once for each platform with its own files, and once without a platform for
   * the rest.
   */
  readonly consumers: readonly {
    readonly spec: SpecDefinition;
    readonly platform: PlatformName | undefined;
  }[];
}

/** This input is a podspec whose files are on disk next to it. */
export const podFiles = derived(podspecs, (podspec, project): PodFiles | undefined => {
  if (!podspec.root || !hasOwnFiles(project, podspec)) return undefined;
  if (describesOtherFolder(project, podspec, podspec.root)) return undefined;
  const specs = withDescendants(podspec.root).filter(
    ({ kind, amendedBy }) => kind === "library" && amendedBy !== "unknown",
  );
  const consumers = specs.flatMap((spec) => {
    const hasOwn = (platform: PlatformName): boolean =>
      spec.statements.some((each) => each.platform === platform && each.attribute?.filePatterns);
    const platforms = new Set(platformsOf(spec).map((platform) => (hasOwn(platform) ? platform : undefined)));
    return [...platforms].map((platform) => ({ spec, platform }));
  });
  return { podspec, root: podspec.root, consumers };
});

/** Tells whether the spec surely has a file to compile, so that CocoaPods builds the pod. */
export function compilesSources(
  project: Project,
  podspec: Podspec,
  consumer: PodFiles["consumers"][number],
): boolean {
  return filesOf(project, podspec, consumer, "source_files")?.some((path) => !isHeader(path)) === true;
}
