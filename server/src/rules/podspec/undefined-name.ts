import { insert, replace } from "../../base/text/span.js";
import { didYouMean } from "../../base/text/words.js";
import { PlatformProxy, SpecObject } from "../../manifests/podspec/dsl.js";
import type { Podspec } from "../../manifests/podspec/index.js";
import type { Failure } from "../../ruby/evaluator/evaluation.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { nodesAt } from "../../ruby/syntax/walk.js";
import { legacyForm } from "../../schema/legacy.js";
import { attributeNamed, SPEC_METHODS } from "../../schema/podspec/index.js";
import { removeStatement } from "../../edits/ruby.js";
import { defineRule, type Finding } from "../rule.js";
import { foreignHabit } from "../foreign-habits.js";
import { podspecs } from "../inputs.js";
import { missingColon } from "../missing-colon.js";
import { asMessage, changeTo } from "../suggestions.js";
import { missingEquals } from "./missing-equals.js";
import { podLine } from "./pod-line.js";

type MethodFailure = Extract<Failure, { kind: "undefined-method" }>;
type Problem = Omit<Finding, "at"> | undefined;

export const undefinedName = defineRule({
  id: "podspec/undefined-name",
  severity: "error",
  summary:
    "The podspec uses an attribute that does not exist, or cannot be used that way, or a name that it never defines.",
  explanation:
    "CocoaPods cannot load the file. Names from other languages, such as `null`, are reported too. Other unknown methods and constants are not, since the Podfile that uses the pod may define them.",
  example: {
    wrong: "s.source_file = 'Sources/*.m'",
    right: "s.source_files = 'Sources/*.m'",
  },
  toolOutput: [
    "Invalid `{name}.podspec` file: undefined method",
    "Invalid `{name}.podspec` file: undefined local variable or method",
    "{attribute} cannot be set per-platform",
  ],
  on: podspecs,

  *check(podspec) {
    for (const failure of podspec.evaluation?.failures ?? []) {
      const habit = podspec.evaluation && foreignHabit(podspec.evaluation, failure);
      if (habit) yield { at: failure.at, ...habit };
      if (habit || failure.kind !== "undefined-method" || !failure.node) continue;
      const problem = failure.receiver
        ? memberProblem(podspec, failure, failure.node)
        : bareProblem(podspec, failure, failure.node);
      if (problem) yield { at: failure.at, ...problem };
    }
  },
});

function memberProblem({ text }: Podspec, failure: MethodFailure, node: Node): Problem {
  const { receiver, at, afterUnreadCode } = failure;
  if (!(receiver instanceof SpecObject || receiver instanceof PlatformProxy)) return undefined;
  const isWriter = failure.name.endsWith("=");
  const name = failure.name.replace(/=$/, "");
  const legacy = legacyForm(isWriter ? "attribute" : "spec-method", name);
  if (legacy) {
    const removal = [{ title: "Remove it", edits: [removeStatement(text, node)] }];
    const fixes =
      legacy.renamedTo && !legacy.name.startsWith("documentation")
        ? changeTo(at, legacy.renamedTo, true)
        : removal;
    return {
      obsolete: true,
      message: `${name} was removed from podspecs. ${asMessage(legacy.advice)}`,
      fixes,
    };
  }

  if (node.kind === "call" && node.receiver && name === "pod" && !afterUnreadCode)
    return podLine(node, text.slice(node.receiver.start, node.receiver.end));

  const isAttribute =
    attributeNamed(name) !== undefined || name === "platform" || name === "deployment_target";
  if (isAttribute && !isWriter) {
    const withoutEquals = node.kind === "call" ? missingEquals(node) : undefined;
    if (withoutEquals) return withoutEquals;
    return {
      message: `${name} can be set but not read back. Build its value in a variable, and assign that once.`,
    };
  }
  if (receiver instanceof PlatformProxy && (isAttribute || SPEC_METHODS.has(name))) {
    const call = node.kind === "assignment" ? node.target : node;
    const owner = call.kind === "call" && call.receiver?.kind === "call" ? call.receiver.receiver : undefined;
    const fixes = owner
      ? [{ title: "Set it for all platforms", edits: [replace({ start: owner.end, end: at.start }, ".")] }]
      : [];
    return { message: `${name} cannot be set for one platform alone.`, fixes };
  }
  const meant = failure.suggestion?.replace(/=$/, "");
  // A plugin may add attributes, so a name that resembles no known one may be valid.
  if (afterUnreadCode && !meant) return undefined;
  return {
    severity: !afterUnreadCode && (meant || isWriter) ? "error" : "warning",
    message: `A podspec has no ${isWriter ? "attribute" : "method"} ${name}.${didYouMean(meant)}`,
    fixes: changeTo(at, meant),
  };
}

function bareProblem({ evaluation }: Podspec, failure: MethodFailure, node: Node): Problem {
  const { name, at, definedAt, afterUnreadCode } = failure;
  if (definedAt?.path === at.path) {
    return {
      message: `A podspec cannot call its own plain def ${name}. Write def self.${name}.`,
      related: [{ at: definedAt, message: "It is defined here." }],
      fixes: [{ title: `Change to def self.${name}`, edits: [insert(definedAt.start, "self.")], safe: true }],
    };
  }
  const body = evaluation?.file.body ?? [];
  const enclosing = nodesAt(body, at.start);
  const block = enclosing.findLast(
    (each) =>
      each.kind === "block" &&
      evaluation?.values.get(enclosing[enclosing.indexOf(each) - 1] ?? each)?.[0] instanceof SpecObject,
  );
  const variable = block?.kind === "block" ? block.parameters[0]?.name : undefined;
  const mistake = node.kind === "call" ? podLine(node, variable) : missingColon(body, node);
  if (mistake) return { ...mistake, severity: afterUnreadCode ? "warning" : "error" };

  const use = enclosing[enclosing.indexOf(node) - 1];
  const member = use?.kind === "call" && use.receiver === node ? use.name : "";
  const isAssigned = enclosing.some((each) => each.kind === "assignment" && each.target === use);
  const isSpecUse =
    SPEC_METHODS.has(member) ||
    (isAssigned && (attributeNamed(member) !== undefined || member === "platform"));
  if (node.kind !== "identifier" || !isSpecUse) return undefined;
  const advice = variable
    ? ` This block calls the spec ${variable}.`
    : " The block needs a parameter, as in do |s|.";
  return { message: `${name} is not defined here.${advice}`, fixes: changeTo(at, variable, true) };
}
