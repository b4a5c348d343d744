// The evaluator's view of the install that surrounds a hook.

import { basename, relative } from "pathe";
import { confinedTo } from "../base/trust/confined.js";
import { podsNamed } from "../manifests/lockfile/index.js";
import { lockfileOf } from "../manifests/neighbors.js";
import type { HookHost } from "../ruby/evaluator/dialect.js";
import { Unknowable } from "../ruby/values/value.js";
import type { Installer } from "./objects/installer.js";
import { sandboxFile, SUPPORT_FILES } from "./plan/files.js";
import type { HookState } from "./state.js";
import { noteCommand, noteUnfollowedCall, noteWrite } from "./unfollowed.js";

const NOT_YET_KNOWN = "a hook sees the files as CocoaPods leaves them";

export function hostFor(installer: Installer): HookHost {
  return {
    isGenerated: (path) => isGenerated(installer.state, path),
    onUnfollowedCall: (call) => noteUnfollowedCall(installer, call),
    onWrite: (call, path) => noteWrite(installer, call, path),
    onCommand: (call, command) => noteCommand(installer, call, command),
  };
}

function isGenerated(state: HookState, path: string): boolean | undefined {
  const { plan, hook, missingFiles } = state;
  if (basename(path) === "Podfile.lock" || path.includes(".xcworkspace")) throw new Unknowable(NOT_YET_KNOWN);
  const parts = partsBelowPods(state, path);
  if (!parts) return undefined;
  const isTooEarly = hook.startsWith("pre_") && parts[0] === SUPPORT_FILES;
  const file = isTooEarly ? undefined : sandboxFile(plan, parts);
  if (file?.kind === "file") return true;
  const [folder = ""] = parts;
  if (file?.kind !== "missing" || mayBeWritten(state, path, folder) || isLeftOver(state, path, folder))
    throw new Unknowable(NOT_YET_KNOWN);
  missingFiles.set(path, file.reason);
  return false;
}

/** Undefined for a path outside `Pods`. */
function partsBelowPods({ project, plan }: HookState, path: string): string[] | undefined {
  const { directory } = plan.podfile;
  const spellings = [directory, project.realPath(directory)].map((root) => relative(root, path).split("/"));
  return spellings.find(([top]) => top?.toLowerCase() === "pods")?.slice(1);
}

function mayBeWritten({ fileChanges }: HookState, path: string, folder: string): boolean {
  const covers = (written: string): boolean =>
    `${path}/`.startsWith(`${written}/`) || written.startsWith(`${path}/`);
  return fileChanges.some((change) => (change.path ? covers(change.path) : change.command?.includes(folder)));
}

/** What an earlier install left stays while the hooks run, except the folders of pods that were removed since. */
function isLeftOver({ project, plan: { podfile }, hook }: HookState, path: string, folder: string): boolean {
  const lockfile = lockfileOf(project, podfile);
  const isRemoved =
    hook !== "pre_install" && lockfile !== undefined && podsNamed(lockfile, folder).length > 0;
  return !isRemoved && confinedTo(project, podfile.directory).status(path) !== undefined;
}
