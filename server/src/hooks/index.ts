// The Xcode projects as `pod install` leaves them, after the podspecs, the hooks and the frameworks' helpers.

import { cached, type Project, type SlowQuery } from "../base/query/project.js";
import { followedInstall } from "../frameworks/follow.js";
import { predictionAt } from "../install/prediction.js";
import type { Manifest } from "../manifests/index.js";
import { type Podfile, podfileAt } from "../manifests/podfile/index.js";
import { runawayIn } from "../ruby/evaluator/evaluation.js";
import { parseRuby } from "../ruby/syntax/parser.js";
import { DIRECTIVES } from "../schema/podfile/index.js";
import type { InstalledProject } from "./model.js";
import { planOf } from "./plan/index.js";

export type { InstalledTarget } from "./installed-target.js";
export type * from "./model.js";
export type { BuildType, PodVariant } from "./plan/pod-variants.js";
export type { Setting, SetSetting } from "./settings/setting.js";

/** Never waits: undefined while the work is under way, and for a Podfile that has a syntax error or never ends. */
export const installedProjectAt = cached((project, path): InstalledProject | undefined =>
  isReady(project, path) ? project.peek(install, { path }) : undefined,
);

/**
 * The same for a Podfile whose hooks have been edited, which is how a fix is checked.
 * The pods are those of the Podfile as it is.
 */
export function installedProjectWith(
  project: Project,
  path: string,
  text: string,
): InstalledProject | undefined {
  return isReady(project, path) ? project.peek(install, { path, text }) : undefined;
}

/** Like `installedProjectAt`, but it starts no work for a manifest without hooks. */
export function projectAfterHooks(project: Project, manifest: Manifest): InstalledProject | undefined {
  return manifest.kind === "podfile" && hasHooks(manifest)
    ? installedProjectAt(project, manifest.path)
    : undefined;
}

export function hasHooks({ directives }: Podfile): boolean {
  return directives.some(({ name }) => DIRECTIVES.get(name)?.isHook);
}

function isReady(project: Project, path: string): boolean {
  const evaluation = podfileAt(project, path)?.evaluation;
  return (
    evaluation?.file.problems.length === 0 &&
    !runawayIn(evaluation) &&
    predictionAt(project, path) !== undefined
  );
}

const install: SlowQuery<InstalledProject | undefined, { path: string; text?: string }> = async (
  project,
  { path, text },
  signal,
) => {
  const prediction = predictionAt(project, path);
  if (!prediction) return undefined;
  const plan = planOf(project, prediction);
  const { runInstall } = await import("./run.js");
  await project.machine.pause();
  signal.throwIfAborted();
  if (text !== undefined) {
    const { followInstall } = await import("../frameworks/followed-install.js");
    return runInstall(project, plan, await followInstall(project, parseRuby(path, text), signal));
  }
  const followed =
    prediction.request.followed ??
    (hasHooks(plan.podfile) ? await project.wait(followedInstall, path) : undefined);
  return runInstall(project, plan, followed);
};
