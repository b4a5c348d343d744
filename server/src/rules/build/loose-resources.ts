// The files that pods copy to the top of the app, where they may collide with the app's own.

import { extname } from "pathe";
import type { Project } from "../../base/query/project.js";
import { installOption } from "../../hooks/plan/index.js";
import type { ManifestBase } from "../../manifests/manifest.js";
import type { XcodeFile } from "../../manifests/xcode/index.js";
import { type App, type AppTarget, hooksMention, podTargetsOf } from "./app.js";
import { type Culprit, itemIn, patternFor } from "./places.js";
import { copiesResourcesIntoApp, filesOf, type KnownPod, textsOf } from "./pods.js";
import { filesOfTarget } from "./target-files.js";

export interface LooseResource {
  /** A file is of this kind if its name ends so. */
  readonly ending: string;
  /** A hook that has these words is taken to be a workaround. */
  readonly workaround: RegExp;
}

export interface Collision {
  readonly target: AppTarget;
  /** This is the target's own file of the kind. */
  readonly own: XcodeFile | undefined;
  readonly pods: readonly KnownPod[];
}

/** The hooks that rewrite these files change what the copying phase declares or does. */
const COPYING_PHASE = /-resources(\.sh|-.*\.xcfilelist)|Copy Pods Resources/;

/** Returns the targets into which pods copy a file of this kind. */
export function collisionsIn(project: Project, app: App, kind: LooseResource): Collision[] {
  const { manifest } = app;
  return app.userTargets.flatMap((target) => {
    const { user } = target.aggregate;
    const pods = podTargetsOf(app, target)
      .filter((each) => copiesResourcesIntoApp(each.pod) && !each.mayHaveChanged("resources"))
      .map(({ pod }) => pod)
      .filter((pod) => looseFileOf(project, manifest, pod, kind) !== undefined);
    if (pods.length === 0 || user.native.productType === "library.static") return [];
    const isWorkedAround = hooksMention(app, kind.workaround) || hooksMention(app, COPYING_PHASE);
    const [own] = filesOfTarget(project, user, "resources", [kind.ending]);
    return isWorkedAround ? [] : { target, own, pods };
  });
}

/** Xcode notices a collision only because the copying phase declares its outputs. Undefined if that is unknown. */
export function declaresOutputs({ plan }: App): boolean | undefined {
  const isDisabled = installOption(plan.podfile, "disable_input_output_paths", false);
  return isDisabled === undefined ? undefined : !isDisabled;
}

/** Finds the pattern in `resources` that brings the file. */
export function looseResourceIn(project: Project, manifest: ManifestBase, kind: LooseResource): Culprit {
  return (podspec, pod) => {
    const file = looseFileOf(project, manifest, pod, kind);
    if (file === undefined) return undefined;
    const named = itemIn("resources", (pattern) => namesKind(pattern, kind))(podspec, pod);
    return named ?? patternFor(project, "resources", file)(podspec, pod);
  };
}

/** Returns the file, or where the pod's files are not on disk, a pattern that can only mean such a file. */
function looseFileOf(
  project: Project,
  manifest: ManifestBase,
  pod: KnownPod,
  kind: LooseResource,
): string | undefined {
  const patterns = textsOf(pod, "resources");
  const files = patterns.length > 0 ? filesOf(project, manifest, pod, "resources") : [];
  if (files) return files.find((path) => path.endsWith(kind.ending));
  const isExcluded = textsOf(pod, "exclude_files").some((pattern) => namesKind(pattern, kind));
  return isExcluded ? undefined : patterns.find((pattern) => namesKind(pattern, kind));
}

/** A pattern such as `*.{png,xcassets}` is boilerplate, and says nothing of which files there are. */
function namesKind(pattern: string, { ending }: LooseResource): boolean {
  return pattern.endsWith(ending) || pattern.endsWith(`*${extname(`x${ending}`)}`);
}
