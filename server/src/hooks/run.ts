// Runs the steps of `pod install` that follow resolution, with the hooks between them.

import type { Project } from "../base/query/project.js";
import type { FollowedInstall } from "../frameworks/followed-install.js";
import { type Evaluation, runawayIn } from "../ruby/evaluator/evaluation.js";
import type { Invocation } from "../ruby/evaluator/invocation.js";
import { NIL, unknown } from "../ruby/values/value.js";
import { defineBuildTypes } from "./build-types.js";
import { generateProjects } from "./generated-projects.js";
import { hostFor } from "./host.js";
import { installedTarget } from "./installed-target.js";
import type { InstalledProject } from "./model.js";
import { Configuration } from "./objects/configuration.js";
import { Installer } from "./objects/installer.js";
import { stillIn } from "./objects/model-object.js";
import type { InstallPlan } from "./plan/index.js";
import { initialText } from "./plan/initial-settings.js";
import { ANY_KEY, EVERYWHERE } from "./settings/doubts.js";
import type { SettingAccess } from "./settings/table.js";
import { HookState } from "./state.js";
import { keepScriptsCheck, stepsOf } from "./steps.js";
import { openUserProjects } from "./user-projects.js";
import { defineXcodeClasses } from "./xcode-classes.js";

/** Without `followed`, no Ruby code runs. */
export function runInstall(
  project: Project,
  plan: InstallPlan,
  followed?: FollowedInstall,
): InstalledProject {
  const work = (): InstalledProject => {
    const installer = new Installer(new HookState(project, plan), followed?.classes.Installer);
    openUserProjects(installer);
    const evaluation = followed?.resume((call) => {
      runSteps(installer, followed, call);
      return NIL;
    });
    if (installer.generatedProjects.length === 0 && !plan.skipsProjects)
      generateProjects(installer, installer.pods);
    return resultOf(installer, evaluation);
  };
  return followed ? followed.undoing(work) : work();
}

function runSteps(installer: Installer, followed: FollowedInstall, call: Invocation): void {
  const { run } = call;
  const { plan } = installer.state;
  run.hookHost = hostFor(installer);
  installer.state.earlierEnvironmentReads = run.process.environment.reads;
  run.changesFiles = followed.podfile.evaluation.changesFiles;
  defineBuildTypes(followed.classes.Pod, call);
  defineXcodeClasses(run);
  installer.members.set("@podfile", call.scope.self);
  installer.steps = stepsOf(installer, followed);

  // Each step is called by name, since scripts such as Expo's wrap them.
  const step = (name: string): unknown => call.ask(installer, name);
  step("run_podfile_pre_install_hooks");
  if (plan.skipsProjects) step("run_podfile_post_install_hooks");
  else {
    step("run_podfile_pre_integrate_hooks");
    step("generate_pods_project");
    if (plan.integrates !== false) step("run_podfile_post_integrate_hooks");
  }
  if (!installer.state.hooksRun.has("post_install")) keepScriptsCheck(installer.state, run);
  installer.state.hook = "post_integrate";
  step("perform_post_install_actions");

  const expected = plan.skipsProjects ? ["pre_install"] : ["pre_install", "pre_integrate", "post_install"];
  if (expected.some((name) => !installer.state.hooksRun.has(name)))
    installer.escape(unknown("a script replaces a step of the install"), run);
}

function resultOf(installer: Installer, evaluation: Evaluation | undefined): InstalledProject {
  const { state, projects } = installer;
  const { plan, accesses, failures, returns, symbolKeys, fileChanges, gaps } = state;
  const isCutShort = runawayIn(evaluation) !== undefined;
  if (isCutShort) state.doubts.add(EVERYWHERE, ANY_KEY, unknown("the hooks take too long to follow"));
  const unsaved = isCutShort ? [] : accesses.filter(isUnsaved);
  const targets = projects.flatMap((each) => stillIn(each.targetList, each.targets));
  return {
    plan,
    targets: targets.flatMap((target) =>
      target.parts.kind === "other" ? [] : installedTarget(target, target.parts.kind, unsaved),
    ),
    fileChanges,
    hooks: { failures, accesses, unsaved, returns, symbolKeys, gaps },
  };
}

function isUnsaved({ action, reach, table, key, hook, time }: SettingAccess): boolean {
  const { place } = table;
  if (action !== "write" || reach === "skipped" || !place) return false;
  const file = place instanceof Configuration ? place.owner.project : place;
  const isSavedAnyway =
    place instanceof Configuration && place.owner.project.isGenerated && hook !== "post_integrate";
  if (isSavedAnyway || file.savedAt > time) return false;
  // A value that an earlier install left in the file is not lost.
  const [now, saved] = [table.setting(key), table.initial.entries.get(key)];
  if (now.kind === "set") return now.value !== (saved && initialText(saved));
  return now.kind === "unset" && saved !== undefined;
}
