import { distance } from "fastest-levenshtein";
import { locate } from "../../base/text/span.js";
import { isCertain } from "../../manifests/certainty.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import type { Failure } from "../../ruby/evaluator/evaluation.js";
import { nodesAt, walk } from "../../ruby/syntax/walk.js";
import { legacyForm } from "../../schema/legacy.js";
import { DIRECTIVES } from "../../schema/podfile/index.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import { defineRule, type Finding } from "../rule.js";
import { foreignHabit } from "../foreign-habits.js";
import { podfiles } from "../inputs.js";
import { missingColon } from "../missing-colon.js";
import { dependencyLine } from "./dependency-line.js";
import { asMessage, changeTo } from "../suggestions.js";
import { callsOf, hasUnknownPlugin, mayBePatched } from "../../manifests/podfile/calls.js";

type NameFailure = Extract<Failure, { kind: "undefined-method" | "undefined-constant" }>;

export const undefinedName = defineRule({
  id: "podfile/undefined-name",
  severity: "error",
  summary: "The Podfile uses a method, variable or constant that nothing defines.",
  explanation:
    "CocoaPods rejects the Podfile. A method unlike any known one is only a warning, since an installed plugin may add it. After an unknown plugin or a file that podls cannot read, only a likely misspelling of a directive is reported, or a name from another language, such as `null` or `console.log`.",
  example: {
    wrong: "use_framework!",
    right: "use_frameworks!",
  },
  toolOutput: [
    "Invalid `Podfile` file: undefined method",
    "Invalid `Podfile` file: undefined local variable or method",
    "Invalid `Podfile` file: uninitialized constant",
  ],
  on: podfiles,

  *check(podfile, project) {
    for (const failure of podfile.evaluation.failures) {
      if (failure.kind !== "undefined-method" && failure.kind !== "undefined-constant") continue;
      if (failure.kind === "undefined-method" && failure.receiver) continue;
      const habit = foreignHabit(podfile.evaluation, failure);
      if (habit) {
        const isInDoubt = failure.afterUnreadCode && mayBePatched(project, podfile);
        yield { at: failure.at, ...habit, severity: isInDoubt ? "warning" : "error" };
        continue;
      }
      const finding = explain(
        podfile,
        failure,
        failure.afterUnreadCode || hasUnknownPlugin(project, podfile),
      );
      if (finding) yield { at: failure.at, ...finding };
    }
    // Some symbols have the name of a directive, which then runs in their place.
    for (const { node, at } of podfile.directives) {
      const finding = missingColon(podfile.evaluation.file.body, node);
      if (finding) yield { at, ...finding };
    }
    for (const { args } of callsOf(podfile, "pod", "target")) {
      const node = args[0]?.node;
      if (node?.kind !== "constant" || node.scope || !/[a-z]/.test(node.name) || isCertain(args[0])) continue;
      if (podfile.evaluation.hasUnreadCode || podfile.evaluation.definitions.has(node)) continue;
      const fixes = changeTo(node, quoted(node.name, preferredQuote(podfile.text)), true);
      yield {
        at: locate(podfile.path, node),
        fixes,
        message: `${node.name} needs quotes: without them Ruby looks for a constant.`,
      };
    }
  },
});

function explain(
  podfile: Podfile,
  failure: NameFailure,
  mayBeDefined: boolean,
): Omit<Finding, "at"> | undefined {
  const { name, suggestion, node, at, reach } = failure;
  const { body } = podfile.evaluation.file;
  const enclosing = nodesAt(body, at.start);
  if (name === "installer" && node?.kind === "identifier" && !(mayBeDefined && reach === "skipped")) {
    return {
      message: "installer exists only inside a hook. Put these lines in post_install do |installer| … end.",
    };
  }
  const misspelling = missingColon(body, node) ?? dependencyLine(body, node);
  if (misspelling) return { ...misspelling, severity: mayBeDefined ? "warning" : "error" };
  const fixes = node ? changeTo(at, suggestion) : [];
  if (mayBeDefined) {
    const isNearMiss =
      suggestion && DIRECTIVES.has(suggestion) && name.length > 5 && distance(name, suggestion) === 1;
    return isNearMiss
      ? { severity: "warning", fixes, message: `CocoaPods has no ${name}. Did you mean ${suggestion}?` }
      : undefined;
  }
  if (!node)
    return { severity: "warning", message: `The code that runs here uses ${name}, which nothing defines.` };

  const legacy = legacyForm("directive", name);
  if (legacy) {
    return {
      obsolete: true,
      message: `${name} was removed from Podfiles. ${asMessage(legacy.advice)}`,
      fixes: changeTo(at, legacy.renamedTo, true),
    };
  }
  const later = walk(body).find((each) => each.kind === "def" && each.name === name && each.start > at.start);
  if (later) {
    const related = [
      { at: { path: at.path, start: later.start, end: later.start + 3 }, message: "It is defined here." },
    ];
    return { related, message: `${name} is called before it is defined. Move its def above this line.` };
  }
  const isOutsideVariable =
    enclosing.some(({ kind }) => kind === "def") &&
    body.some(
      (each) => each.kind === "assignment" && each.target.kind === "identifier" && each.target.name === name,
    );
  if (isOutsideVariable) {
    return {
      message: `A def cannot see the variable ${name}. Pass it as an argument, or make it a constant by writing it in uppercase.`,
    };
  }
  if (suggestion) return { fixes, message: `${name} is not defined. Did you mean ${suggestion}?` };

  const parent = enclosing[enclosing.indexOf(node) - 1];
  const isStatement = !parent || ["block", "def", "if", "begin", "case"].includes(parent.kind);
  const mayComeFromPlugin = failure.kind === "undefined-method" && (node.kind === "call" || isStatement);
  return mayComeFromPlugin
    ? {
        severity: "warning",
        message: `${name} is not defined, so CocoaPods fails here unless an installed plugin adds it.`,
      }
    : { message: `${name} is not defined. If it is meant as text, put it in quotes.` };
}
