import { replace } from "../../base/text/span.js";
import { abridged, counted, didYouMean } from "../../base/text/words.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import type { HookFailure } from "../../hooks/index.js";
import { ModelObject } from "../../hooks/objects/model-object.js";
import type { SymbolKey } from "../../hooks/state.js";
import { hasUnknownPlugin } from "../../manifests/podfile/calls.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { nodesAt } from "../../ruby/syntax/walk.js";
import { FRAMEWORK_HELPERS } from "../../schema/frameworks/index.js";
import { foreignHabit } from "../foreign-habits.js";
import { installs, placed } from "../hook-inputs.js";
import { defineRule, type Finding } from "../rule.js";
import { changeTo } from "../suggestions.js";

export const hookRaises = defineRule({
  id: "podfile/hook-raises",
  severity: "error",
  summary:
    "A hook, or a helper that it calls, reaches a `raise`, uses a name that nothing defines, or passes the wrong arguments.",
  explanation:
    "CocoaPods downloads everything and then fails while running the hook. A `raise` is only information if an unset environment variable or an absent file leads to it: give podls the variable with the `env` setting.",
  example: {
    wrong: `
      pod 'Logger'

      pre_install do |installer|
        installer.pod_targets.each do |pod|
          def pod.build_type
            Pod::Target::BuildType.static_library
          end
        end
      end
    `,
    right: `
      pod 'Logger'

      pre_install do |installer|
        installer.pod_targets.each do |pod|
          def pod.build_type
            Pod::BuildType.static_library
          end
        end
      end
    `,
  },
  toolOutput: [
    "An error occurred while processing the {hook} hook of the Podfile",
    "uninitialized constant Pod::Target::BuildType",
    "comparison of String with {symbol} failed",
  ],
  on: installs,

  *check({ manifest: podfile, hooks }, project) {
    for (const failure of hooks.failures) {
      if (failure.reach !== "taken" || isReportedWithoutRunning(podfile, failure)) continue;
      const finding = explain(
        podfile,
        failure,
        failure.afterUnreadCode || hasUnknownPlugin(project, podfile),
      );
      if (finding) yield finding;
    }
    const symbols = hooks.symbolKeys.filter(({ isCertain }) => isCertain);
    for (const key of new Map(symbols.map((each) => [each.at.start, each])).values())
      yield symbolAsKey(podfile, key);
  },
});

function explain(podfile: Podfile, failure: HookFailure, mayBeDefined: boolean): Finding | undefined {
  const { text } = podfile;
  const { hook, assumed, at, node } = failure;
  if (failure.kind === "raise") {
    const saying = failure.message ? `: ${abridged(failure.message, 300)}` : ".";
    if (failure.isBeforeHook) return refusedByScript(failure, saying);
    if (!assumed) return placed(failure, text, `${hook} stops the install here${saying}`);
    const message = `With the files and environment variables that podls sees, ${hook} stops the install here${saying}`;
    return node && { ...placed(failure, text, message), severity: "information" };
  }
  if (assumed) return undefined;
  switch (failure.kind) {
    case "missing-key":
      return placed(failure, text, `There is no key ${failure.key} to fetch here, so ${hook} fails.`);
    case "wrong-arguments": {
      const { name, given, expected, receiver } = failure;
      if (receiver instanceof ModelObject) return undefined;
      return name === hook
        ? placed(
            failure,
            text,
            `${hook} passes the installer, but this lambda takes ${expected} arguments. Give it one parameter.`,
          )
        : placed(failure, text, `${name} is given ${counted(given, "argument")}, but takes ${expected}.`);
    }
    case "undefined-constant":
    case "undefined-method": {
      const { name, suggestion } = failure;
      const isMoved = name.includes("::");
      if (!node || ("receiver" in failure && failure.receiver) || (mayBeDefined && !isMoved))
        return undefined;
      const message = isMoved
        ? `${name} was moved in CocoaPods 1.9, so ${hook} fails. Write ${suggestion}.`
        : `${name} is not defined, so ${hook} fails.${didYouMean(suggestion)}`;
      return { ...placed(failure, text, message), fixes: changeTo(at, suggestion, isMoved) };
    }
    default:
      return undefined;
  }
}

/** The state that such a check reads may come from a branch that one of the library's own variables selects. */
function refusedByScript({ at, reach, hook, inside, assumed }: HookFailure, saying: string): Finding {
  const subject = assumed ? "With the files and environment variables that podls sees, a script" : "A script";
  return {
    at: { ...at, reach },
    severity: assumed ? "warning" : "error",
    message: `${subject} stops the install before ${hook}${saying}`,
    related: inside && [{ at: inside, message: "It is raised here." }],
  };
}

/** Other rules report what the Podfile shows by itself, and what a framework's helper does not accept. */
function isReportedWithoutRunning({ evaluation, scripts }: Podfile, failure: HookFailure): boolean {
  const { kind, at, inside } = failure;
  if (kind === "raise" || kind === "missing-key") return false;
  if (!inside && "name" in failure && FRAMEWORK_HELPERS.has(failure.name)) return scripts.length > 0;
  return evaluation.failures.some(
    (each) =>
      each.kind === kind &&
      each.at.start === at.start &&
      (kind === "wrong-arguments" || !each.afterUnreadCode || foreignHabit(evaluation, each) !== undefined),
  );
}

function symbolAsKey({ text, evaluation }: Podfile, { name, at }: SymbolKey): Finding {
  const pair = nodesAt(evaluation.file.body, at.start).findLast((node) => node.kind === "pair");
  const asText = quoted(name, preferredQuote(text));
  const edit =
    pair?.kind === "pair" && pair.key.start === at.start
      ? replace({ start: pair.start, end: pair.value.start }, `${asText} => `)
      : replace(at, asText);
  return {
    at: { ...at, reach: "taken" },
    message: `${name} is a symbol here, but the names of build settings are strings, so CocoaPods fails when it saves the project.`,
    fixes: [{ title: `Change to ${asText}`, edits: [edit], safe: true }],
  };
}
