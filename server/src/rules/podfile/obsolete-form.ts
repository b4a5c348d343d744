import { replace } from "../../base/text/span.js";
import { kindOf } from "../../manifests/certainty.js";
import type { DirectiveCall, Podfile } from "../../manifests/podfile/index.js";
import { hasOptions, optionNamed } from "../../manifests/podfile/pod.js";
import { itemsOf, textOf } from "../../manifests/statement.js";
import { walk } from "../../ruby/syntax/walk.js";
import { legacyForm } from "../../schema/legacy.js";
import type { Legacy } from "../../schema/types.js";
import { indentationAt } from "../../ruby/syntax/lines.js";
import { itemsOfCall, preferredQuote, quoted, removeItem, removeStatement } from "../../edits/ruby.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule, type Finding } from "../rule.js";
import { podfiles } from "../inputs.js";
import { asMessage, changeKey, changeString, changeTo } from "../suggestions.js";
import { callsOf } from "../../manifests/podfile/calls.js";
import { appendTargets } from "./append-targets.js";

const STATUSES = {
  fails: ["error", "no longer works"],
  warns: ["warning", "is obsolete"],
  works: ["hint", "is obsolete"],
  ignored: ["warning", "is ignored"],
} as const;

const OLD_SPECS_REPO = /github\.com[:/]+cocoapods\/specs(\.git)?\/?$/i;

export const obsoleteForm = defineRule({
  id: "podfile/obsolete-form",
  severity: "error",
  summary: "The Podfile uses a form from an older CocoaPods.",
  explanation:
    "`link_with`, `:local`, `:head` and `:bzr` fail. `xcodeproj` causes a warning. The git clone of the public index still works, slowly.",
  example: {
    wrong: "pod 'Kit', :local => 'Kit'",
    right: "pod 'Kit', :path => 'Kit'",
  },
  toolOutput: [
    "The specification of `link_with` in the Podfile is now unsupported",
    "`:head` dependencies have been removed",
    "`xcodeproj` was renamed to `project`",
  ],
  on: podfiles,

  *check(podfile) {
    const { text } = podfile;
    for (const call of callsOf(podfile, "xcodeproj", "link_with", "set_arc_compatibility_flag!")) {
      const legacy = legacyForm("directive", call.name);
      if (legacy)
        yield {
          ...about(legacy, call.name),
          at: call.at,
          fixes: directiveFixes(podfile, call, legacy),
        };
    }
    for (const {
      args: [url],
    } of callsOf(podfile, "source")) {
      if (!url || !OLD_SPECS_REPO.test(textOf(url) ?? "")) continue;
      const message =
        "This source clones the whole public index with git, which is very slow. https://cdn.cocoapods.org/ has the same pods.";
      yield {
        at: url.at,
        severity: "hint",
        obsolete: true,
        message,
        fixes: changeString(text, url, "https://cdn.cocoapods.org/"),
      };
    }
    for (const pod of podfile.pods.filter(hasOptions)) {
      for (const key of ["local", "bzr"]) {
        const [entry, legacy] = [optionNamed(pod, key), legacyForm("pod-option", key)];
        if (entry && legacy)
          yield {
            ...about(legacy, `:${key}`),
            at: entry.key.at,
            fixes: changeKey(text, entry, legacy.renamedTo, true),
          };
      }
    }
    for (const pod of podfile.pods) {
      const { statement } = pod;
      const head = pod.requirements.find((each) => kindOf(each) === "symbol" && textOf(each) === "head");
      const legacy = head && legacyForm("pod-argument", "head");
      if (head && legacy) {
        const items = itemsOfCall(statement.node);
        const isArgument = items.some(({ start }) => start === head.at.start);
        const fixes = isArgument
          ? [{ title: "Use the latest release", edits: removeItem(text, items, head.at) }]
          : [];
        yield { ...about(legacy, ":head"), at: head.at, fixes };
      }
      if (statement.hasBlock && pod.name) {
        const message = `CocoaPods ignores the block after ${pod.name}. Put the spec in a podspec, and name it with :podspec or :path.`;
        yield { at: statement.at, severity: "warning", obsolete: true, message };
      }
    }
  },
});

function about({ today, advice }: Legacy, name: string): Omit<Finding, "at"> {
  const [severity, status] = STATUSES[today];
  return { severity, obsolete: true, message: `${name} ${status}. ${asMessage(advice)}` };
}

function directiveFixes(podfile: Podfile, call: DirectiveCall, legacy: Legacy): Fix[] {
  const { text } = podfile;
  const { node, target } = call;
  if (!node) return [];
  if (legacy.renamedTo) {
    const isRedefined = walk(podfile.evaluation.file.body).some(
      (each) => each.kind === "def" && each.name === legacy.renamedTo,
    );
    return changeTo(call.at, legacy.renamedTo, true).map((fix) => ({ ...fix, breaksNothing: !isRedefined }));
  }
  if (call.name !== "link_with") return [{ title: "Remove the line", edits: [removeStatement(text, node)] }];

  const names = call.args.flatMap(itemsOf).flatMap((name) => textOf(name) ?? []);
  if (names.length === 0) return [];
  if (!target.parent) {
    const blocks = appendTargets(
      podfile,
      names.filter((name) => !podfile.targets.some((each) => each.name === name)),
    );
    return [{ title: "Use target blocks", edits: [removeStatement(text, node), ...blocks] }];
  }
  // Nested targets inherit the pods, which is what linking with them did.
  const others = names.filter((name) => name !== target.name);
  const lines = others.map((name) => `target ${quoted(name, preferredQuote(text))}`);
  const edit =
    others.length > 0
      ? replace(node, lines.join(`\n${indentationAt(text, node.start)}`))
      : removeStatement(text, node);
  return [{ title: "Use nested targets", edits: [edit] }];
}
