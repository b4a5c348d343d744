import type { Location, TextEdit } from "../../base/text/span.js";
import { didYouMean } from "../../base/text/words.js";
import type { Fix } from "../../edits/fix.js";
import { itemsOfCall, removeItem, removeStatement } from "../../edits/ruby.js";
import type { FollowedInstall } from "../../frameworks/followed-install.js";
import { hasUnknownPlugin } from "../../manifests/podfile/calls.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { nodesAt, walk } from "../../ruby/syntax/walk.js";
import {
  FRAMEWORK_CONSTANTS,
  FRAMEWORK_HELPERS,
  type FrameworkName,
  FRAMEWORKS,
} from "../../schema/frameworks/index.js";
import { DIRECTIVES } from "../../schema/podfile/index.js";
import { failsAlone, followedInstalls } from "../followed-inputs.js";
import { AUTOLINKING, USES_AUTOLINKING } from "../framework-examples.js";
import { defineRule, type Finding } from "../rule.js";
import { changeTo } from "../suggestions.js";

export const missingHelper = defineRule({
  id: "podfile/missing-helper",
  severity: "error",
  summary: "The Podfile uses a method or constant that the installed framework's scripts do not define.",
  explanation:
    "It is usually left over from an older template, such as Flipper's lines or the workaround for Apple silicon.",
  example: {
    files: AUTOLINKING,
    wrong: `${USES_AUTOLINKING}\nuse_flipper!`,
    right: USES_AUTOLINKING,
  },
  toolOutput: [
    "uninitialized constant Pod::Podfile::FlipperConfiguration",
    "undefined method `use_flipper!'",
  ],
  on: followedInstalls,

  *check({ manifest: podfile, install }, project) {
    if (podfile.scripts.length === 0 || !install.hasReadAllScripts || hasUnknownPlugin(project, podfile))
      return;
    for (const { name, at, reach, helper } of podfile.helperCalls) {
      const runs = reach === "taken" || reach === "deferred";
      if (runs && !install.helper(name) && !install.requiresOtherGems)
        yield absent(podfile, name, helper.framework, at);
    }
    const constants = new Set<string>();
    for (const failure of install.podfile.evaluation.failures) {
      if (failure.kind !== "undefined-method" && failure.kind !== "undefined-constant") continue;
      const { name, at, suggestion = similarHelper(install, name) } = failure;
      if (failure.inside || failure.reach !== "taken" || failsAlone(podfile, failure)) continue;
      const framework = FRAMEWORK_CONSTANTS.get(name);
      if (framework && !install.requiresOtherGems && !constants.has(name))
        yield absent(podfile, name, framework, at);
      constants.add(name);
      const isOthers = framework !== undefined || FRAMEWORK_HELPERS.has(name);
      const hasReceiver = failure.kind === "undefined-method" && failure.receiver !== undefined;
      if (isOthers || hasReceiver || failure.afterUnreadCode || DIRECTIVES.has(suggestion ?? "")) continue;
      yield {
        at,
        // A gem that is installed on the machine can define any name.
        severity: suggestion ? "error" : "warning",
        message: `Neither CocoaPods nor the scripts that the Podfile requires define ${name}.${didYouMean(suggestion)}`,
        fixes: changeTo(at, suggestion),
      };
    }
  },
});

/** An installed helper whose name has one word more than this one, or one less. */
function similarHelper(install: FollowedInstall, name: string): string | undefined {
  const shortened = (full: string) =>
    full.split("_").map((_, index, words) => words.toSpliced(index, 1).join("_"));
  return [...FRAMEWORK_HELPERS.keys()].find(
    (other) => install.helper(other) && (shortened(other).includes(name) || shortened(name).includes(other)),
  );
}

function absent(podfile: Podfile, name: string, framework: FrameworkName, at: Location): Finding {
  const display = FRAMEWORKS.find((each) => each.name === framework)?.display;
  if (!FRAMEWORK_HELPERS.get(name)?.isLegacy && !FRAMEWORK_CONSTANTS.has(name))
    return {
      at,
      message: `No script that the Podfile requires defines ${name}. Require the script that has it, or update ${display}.`,
    };
  return {
    at,
    obsolete: true,
    message: `The installed ${display} no longer has ${name}, so pod install fails here. Remove it.`,
    fixes: removal(podfile, name, at),
  };
}

/** Removes the statement or option, and for an assignment also the options that pass its variable on. */
function removal({ text, evaluation }: Podfile, name: string, at: Location): Fix[] {
  const { body } = evaluation.file;
  const around = nodesAt(body, at.start);
  const assignment = around.findLast((node) => node.kind === "assignment");
  const variable = assignment?.target.kind === "identifier" ? assignment.target : undefined;
  const uses = variable
    ? walk(body).filter(
        (node) => node.kind === "identifier" && node.name === variable.name && node !== variable,
      )
    : [];
  const own = assignment ? [removeStatement(text, assignment)] : removeUse(text, around);
  const edits = [own, ...uses.map((use) => removeOption(text, nodesAt(body, use.start)))];
  return edits.every((each) => each !== undefined) ? [{ title: `Remove ${name}`, edits: edits.flat() }] : [];
}

function removeUse(text: string, around: readonly Node[]): TextEdit[] | undefined {
  const [parent, call] = [around.at(-2), around.at(-1)];
  const guarded = parent?.kind === "if" && parent.form === "modifier" ? parent : call;
  return (
    removeOption(text, around) ??
    (guarded && guarded.kind !== "constant" ? [removeStatement(text, guarded)] : undefined)
  );
}

function removeOption(text: string, around: readonly Node[]): TextEdit[] | undefined {
  const index = around.findLastIndex((node) => node.kind === "pair");
  const [call, pair] = [around[index - 2], around[index]];
  return pair && call?.kind === "call" ? removeItem(text, itemsOfCall(call), pair) : undefined;
}
