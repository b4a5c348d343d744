import { locate } from "../../base/text/span.js";
import { closestWord, listOf } from "../../base/text/words.js";
import type { Fix } from "../../edits/fix.js";
import { insertLineBefore, statementAt } from "../../edits/hook.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import type { HookFailure, InstalledProject } from "../../hooks/index.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { textOf } from "../../ruby/syntax/lines.js";
import type { Body, Call, Node, StringNode } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { buildSettingNamed } from "../../schema/build-settings.js";
import { certain, installs, placed } from "../hook-inputs.js";
import { defineRule, type Finding } from "../rule.js";
import { changeTo } from "../suggestions.js";

const SEARCHES = /^(find|detect|select|filter|find_all|\[\])$/;

export const hookNil = defineRule({
  id: "podfile/hook-nil",
  severity: "error",
  summary:
    "A hook calls a method on nil: a build setting that is not set, a search that finds nothing, or a project that was not generated.",
  explanation:
    "CocoaPods fails while running the hook. Most of a pod's settings are in its xcconfig file, so on the target they are nil until a hook assigns them.",
  example: {
    wrong: `
      pod 'Kit', :path => 'Kit'

      post_install do |installer|
        installer.pods_project.targets.each do |target|
          target.build_configurations.each do |config|
            config.build_settings['OTHER_SWIFT_FLAGS'] << '-DSTAGING'
          end
        end
      end
    `,
    right: `
      pod 'Kit', :path => 'Kit'

      post_install do |installer|
        installer.pods_project.targets.each do |target|
          target.build_configurations.each do |config|
            config.build_settings['OTHER_SWIFT_FLAGS'] ||= ['$(inherited)']
            config.build_settings['OTHER_SWIFT_FLAGS'] << '-DSTAGING'
          end
        end
      end
    `,
  },
  toolOutput: ["undefined method {name} for nil"],
  on: installs,

  *check(install) {
    const { manifest: podfile } = install;
    for (const failure of certain(install.hooks.failures)) {
      if (failure.kind !== "undefined-method" || failure.receiver?.kind !== "nil") continue;
      const finding = explain(install, podfile, failure, operatorOf(failure.node) ?? failure.name);
      if (finding && !isReportedAsEarly(podfile, failure)) yield finding;
    }
  },
});

function explain(
  install: InstalledProject,
  podfile: Podfile,
  failure: HookFailure,
  name: string,
): Finding | undefined {
  const { nilCause, node, at } = failure;
  const { text } = podfile;
  if (nilCause?.setting !== undefined) {
    const message = `${nilCause.reason}, so ${name} fails on nil. Give the setting a value first, with ||=.`;
    return { ...placed(failure, text, message), fixes: setFirst(podfile, node, nilCause.setting) };
  }
  if (nilCause)
    return placed(failure, text, `${nilCause.reason}, so ${name} fails. ${nilCause.advice ?? ""}`.trim());
  // A nil without a known cause may come from a pod, a target or a script that podls does not know of.
  if (!node || !install.plan.namesAllPods) return undefined;

  const search = searchBehind(podfile.evaluation.file.body, receiverOf(node));
  const wanted = walk(search ? [...search.args, ...(search.block?.body ?? [])] : []).filter(isPlainString);
  const [first] = wanted;
  if (!first && failure.afterUnreadCode) return undefined;
  if (!first) return placed(failure, text, `The value before ${name} is nil here, so the hook fails.`);
  const names = wanted.map(({ content }) => textOf(text, content));
  const meant = closestWord(
    names[0] ?? "",
    install.targets.flatMap((target) => target.name ?? []),
  );
  const advice = meant
    ? `Did you mean ${meant}?`
    : "Remove this code, or run it only if something was found.";
  const message = `Nothing here is named ${listOf(names, "or")}, so the search gives nil and ${name} fails. ${advice}`;
  return {
    ...placed(failure, text, message),
    related: [{ at: locate(at.path, first), message: "This finds nothing." }],
    fixes: changeTo(first.content, meant),
  };
}

/** `podfile/hook-member` reports `installer.pods_project.targets` in `pre_install` without running the hook. */
function isReportedAsEarly({ memberUses }: Podfile, { node, hook }: HookFailure): boolean {
  const receiver = node && receiverOf(node);
  return memberUses.some((use) => use.at.end === receiver?.end && use.member?.nilIn?.includes(hook));
}

function operatorOf(node: Node | undefined): string | undefined {
  return node?.kind === "assignment" && node.operator && !/[|&]{2}/.test(node.operator)
    ? `${node.operator}=`
    : undefined;
}

function receiverOf(node: Node): Node | undefined {
  if (node.kind !== "assignment") return node.kind === "call" ? node.receiver : undefined;
  return operatorOf(node) ? node.target : receiverOf(node.target);
}

/** The `find` or the lookup that an expression's value comes from, also through `first` and variables. */
function searchBehind(body: Body, node: Node | undefined): Call | undefined {
  if (node?.kind === "call") {
    const picksItem = /^(first|last)$/.test(node.name) || node.args[0]?.kind === "integer";
    if (picksItem) return searchBehind(body, node.receiver);
    return SEARCHES.test(node.name) ? node : undefined;
  }
  if (node?.kind !== "identifier") return undefined;
  const assignment = walk(body).findLast(
    (each) =>
      each.kind === "assignment" &&
      each.end < node.start &&
      each.target.kind === "identifier" &&
      each.target.name === node.name,
  );
  return assignment?.kind === "assignment" ? searchBehind(body, assignment.value) : undefined;
}

function isPlainString(node: Node): node is StringNode {
  return node.kind === "string" && node.parts.every((part) => "text" in part);
}

function setFirst({ text, evaluation }: Podfile, node: Node | undefined, key: string): Fix[] {
  const setting = node && receiverOf(node);
  const statement = node && statementAt(text, evaluation.file.body, node.start);
  if (setting?.kind !== "call" || setting.form !== "index" || !statement) return [];
  if (buildSettingNamed(key)?.isList !== true) return [];
  const quote = preferredQuote(text);
  const initial = needsString(node) ? quoted("$(inherited) ", quote) : `[${quoted("$(inherited)", quote)}]`;
  const line = `${textOf(text, setting)} ||= ${initial}`;
  return [{ title: `Start ${key} with $(inherited)`, edits: [insertLineBefore(text, statement, line)] }];
}

/** A list takes a string with `<<` and `push`, but not with `+` or `concat`. */
function needsString(node: Node): boolean {
  if (node.kind === "assignment") return node.value.kind === "string";
  return node.kind === "call" && !/^(<<|push|append)$/.test(node.name) && node.args[0]?.kind === "string";
}
