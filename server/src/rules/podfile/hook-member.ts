import { distance } from "fastest-levenshtein";
import type { Project } from "../../base/query/project.js";
import { counted } from "../../base/text/words.js";
import { hasHooks, type HookFailure, installedProjectAt } from "../../hooks/index.js";
import { ModelObject } from "../../hooks/objects/model-object.js";
import { nearestGemfileLock } from "../../manifests/gemfile-lock.js";
import type { MemberUse } from "../../manifests/manifest.js";
import { mayBePatched } from "../../manifests/podfile/calls.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { HOOK_CLASSES, methodsOf } from "../../schema/hooks/classes.js";
import { placed } from "../hook-inputs.js";
import { anyManifests } from "../inputs.js";
import { defineRule, type Finding } from "../rule.js";
import { changeTo, suggest } from "../suggestions.js";
import {
  adviceFor,
  lacking,
  listAdvice,
  loopOverConfigurations,
  type Problem,
  retiredMember,
  variantAdvice,
} from "./hook-member-advice.js";

/** Every Ruby object has these methods. */
const UNIVERSAL =
  /^(\W+|\w+\?|to_\w+|class|inspect|tap|then|try|send|public_send|dup|clone|hash|freeze|extend|methods?|instance_\w+)$/;

export const hookMember = defineRule({
  id: "podfile/hook-member",
  severity: "error",
  summary:
    "A hook uses something that the installer, or another object it receives, does not have at that point, or gives it the wrong number of arguments.",
  explanation:
    "CocoaPods downloads everything and then fails while running the hook. It is a warning where podls cannot tell that the line is reached, or where a plugin may add the member.",
  example: {
    wrong: `
      post_install do |installer|
        installer.project.targets.each { |target| puts target.name }
      end
    `,
    right: `
      post_install do |installer|
        installer.pods_project.targets.each { |target| puts target.name }
      end
    `,
  },
  toolOutput: ["An error occurred while processing the {hook} hook of the Podfile"],
  on: { ...anyManifests, kinds: ["podfile", "plugin"] },

  *check(manifest, project) {
    const { memberUses, text } = manifest;
    const found = manifest.kind === "podfile" && hasHooks(manifest) ? foundByRunning(project, manifest) : [];
    yield* found;
    // The types alone show some mistakes at once, also in code that is never run.
    for (const use of memberUses) {
      if (use.node?.kind !== "call" || use.node.name !== use.name) continue;
      const problem = problemWith(use, text);
      const isNew = !found.some(({ at }) => at.start === use.at.start);
      if (problem && isNew && !isGuarded(text, use.name)) yield { at: use.at, ...problem };
    }
  },
});

function foundByRunning(project: Project, podfile: Podfile): Finding[] {
  const failures = installedProjectAt(project, podfile.path)?.hooks.failures ?? [];
  const mayDiffer = mayBePatched(project, podfile) || pinsOldCocoaPods(project, podfile);
  return failures.flatMap((failure): Finding[] => {
    const isCertain = failure.reach === "taken" && !failure.assumed && !mayDiffer;
    const problem = isCertain || failure.node ? problemIn(podfile, failure, isCertain) : undefined;
    if (!problem) return [];
    const fixes = failure.node ? problem.fixes : [];
    return [
      {
        ...problem,
        ...placed(failure, podfile.text, problem.message),
        fixes,
        severity: isCertain ? "error" : "warning",
      },
    ];
  });
}

/** The members are those of today's CocoaPods, which have changed little since 1.10. */
function pinsOldCocoaPods(project: Project, { directory }: Podfile): boolean {
  return /^(0|1\.\d)\./.test(nearestGemfileLock(project, directory)?.gems.get("cocoapods")?.version ?? "");
}

/** Unless the call is certain to fail, only a mistake that is plain from the line itself is reported. */
function problemIn(podfile: Podfile, failure: HookFailure, isCertain: boolean): Problem | undefined {
  if (failure.kind !== "undefined-method" && failure.kind !== "wrong-arguments") return undefined;
  const { name, receiver } = failure;
  if (!receiver || (!isCertain && isGuarded(podfile.text, name))) return undefined;
  const missing = { podfile, ...failure };
  if (!(receiver instanceof ModelObject)) return listAdvice(receiver, missing);
  if (failure.kind === "wrong-arguments") {
    const message = `${name} of ${receiver.description} is given ${counted(failure.given, "argument")}, but takes ${failure.expected}.`;
    if (name !== "build_settings" || failure.given > 0) return { message };
    return {
      message: `build_settings needs a configuration's name here, as in build_settings('Debug'), since each configuration has its own.`,
      fixes: loopOverConfigurations(missing),
    };
  }
  const ofOtherKind = variantAdvice(receiver, missing);
  if (ofOtherKind) return isCertain ? ofOtherKind : undefined;
  return adviceFor(receiver, missing) ?? (isCertain ? { message: lacking(receiver, name) } : undefined);
}

/** Hooks probe for what other releases have, and define what is missing. */
function isGuarded(text: string, name: string): boolean {
  const probes = [`respond_to?(:${name}`, `respond_to? :${name}`, `.${name};`, `def ${name}`];
  return probes.some((probe) => text.includes(probe));
}

function problemWith({ name, type, member, hook, at }: MemberUse, text: string): Problem | undefined {
  if (member) {
    const isUsed = text[at.end] === ".";
    if (!hook || !isUsed || !member.nilIn?.includes(hook)) return undefined;
    return { message: `${name} is still nil in ${hook}. Move this to post_install.` };
  }
  const retired = retiredMember(type.name, name, at);
  if (retired) return retired.obsolete ? retired : { ...retired, severity: "warning" };
  if (UNIVERSAL.test(name)) return undefined;
  const { meant, question } = suggest(
    name,
    type.members.map((each) => each.name),
  );
  const isNearMiss = meant !== undefined && name.length > 5 && distance(name, meant) === 1;
  const isUndescribed = (): boolean => HOOK_CLASSES.some((each) => methodsOf(each).has(name));
  if (!type.isComplete && (!isNearMiss || isUndescribed())) return undefined;
  return {
    severity: type.isComplete ? "error" : "warning",
    message: `${type.name} has no ${name}.${question}`,
    fixes: changeTo(at, meant),
  };
}
