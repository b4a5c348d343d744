import { replace } from "../../base/text/span.js";
import { kindOf } from "../../manifests/certainty.js";
import { fullNameOf } from "../../manifests/podspec/attributes.js";
import type { SpecStatement } from "../../manifests/podspec/index.js";
import {
  entriesOf,
  entryNamed,
  isQuoted,
  itemsOf,
  textOf,
  type LocatedValue,
} from "../../manifests/statement.js";
import { removeItem, removeStatement } from "../../edits/ruby.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule, type Finding } from "../rule.js";
import { podspecs } from "../inputs.js";

export const invalidDependency = defineRule({
  id: "podspec/invalid-dependency",
  severity: "error",
  summary: "A `dependency` line has a form that CocoaPods rejects.",
  explanation:
    "It takes a name, requirements as strings, and `:configurations`. Only a Podfile can say where a pod comes from. A spec cannot depend on itself or on a spec that contains it.",
  example: {
    wrong: "s.dependency 'Logger', :git => 'https://example.com/Logger.git'",
    right: "s.dependency 'Logger', '~> 1.2'",
  },
  toolOutput: [
    "Podspecs cannot specify the source of dependencies",
    "Unsupported version requirements",
    "A specification can't require itself as a subspec",
    "A subspec can't require one of its parents specifications",
    "Only `Debug` & `Release` are allowed under configurations",
    "Cannot assign value to `dependency`",
  ],
  on: podspecs,

  *check({ text, specs, statements, evaluation }) {
    const names = new Map(specs.map((spec) => [spec, fullNameOf(spec)]));
    for (const statement of evaluation ? statements : []) {
      const { name, at, node, args, spec, platform, hasUnknownSplat } = statement;
      if (name === "dependency=")
        yield {
          at,
          message: "dependency takes no equals sign.",
          fixes: withoutEquals(text, statement),
        };
      if (name !== "dependency" || hasUnknownSplat) continue;
      const first = args[0];
      if (!first) yield { at, message: "dependency needs the name of a pod." };
      const wanted = textOf(first);
      const own = names.get(spec);
      if (first && wanted && !platform && (own === wanted || own?.startsWith(`${wanted}/`))) {
        yield {
          at: first.at,
          message:
            own === wanted
              ? `${own} cannot depend on itself.`
              : `${own} cannot depend on ${wanted}, which contains it. Move the shared files into a subspec such as Core, and depend on that.`,
          fixes: node ? [{ title: "Remove the dependency", edits: [removeStatement(text, node)] }] : [],
        };
      }
      if (args.every(isQuoted)) continue;
      for (const argument of args.slice(1)) {
        const problem = argumentProblem(text, statement, argument);
        if (problem) yield problem;
      }
    }
  },
});

function argumentProblem(
  text: string,
  { node, platform }: SpecStatement,
  argument: LocatedValue,
): Finding | undefined {
  const { at } = argument;
  const kind = kindOf(argument);
  if (!kind || kind === "string") return undefined;
  const removal =
    node?.kind === "call" && argument.node
      ? [{ title: "Remove it", edits: removeItem(text, node.args, argument.node) }]
      : [];
  if (kind !== "hash") {
    // CocoaPods does not check the per-platform form, in which these values work.
    if (platform) return undefined;
    const source = text.slice(at.start, at.end);
    const meant = kind === "array" ? `*${source}` : kind === "nil" ? undefined : `${source}.to_s`;
    const fixes =
      argument.node && meant && argument.node.kind !== "splat"
        ? [{ title: `Change to ${meant}`, edits: [replace(at, meant)] }]
        : removal;
    return { at, fixes, message: "Each requirement of a dependency must be a string of its own." };
  }
  const configurations = platform ? undefined : entryNamed(argument, "configurations");
  if (configurations) {
    const wrong = itemsOf(configurations.value).find(
      (each) => !/^(debug|release)$/i.test(textOf(each) ?? "debug"),
    );
    return (
      wrong && {
        at: wrong.at,
        message: `A podspec can limit a dependency only to Debug or Release, not to ${textOf(wrong)}.`,
      }
    );
  }
  const key = entriesOf(argument)[0]?.name ?? "";
  const message = key.startsWith("configuration")
    ? "Only :configurations, in the plural and on a dependency for all platforms, is allowed here."
    : `A podspec cannot say where a dependency comes from. Remove :${key}, and put it on a pod line in the Podfile.`;
  return { at, message, fixes: removal };
}

function withoutEquals(text: string, { node, at }: SpecStatement): Fix[] {
  if (node?.kind !== "assignment" || node.value.kind === "hash") return [];
  const { value } = node;
  const isBracketed = value.kind === "array" && value.bracketed;
  if (isBracketed) return [];
  return [
    {
      title: "Remove =",
      edits: [replace({ start: at.end, end: value.start }, " ")],
      safe: !text.slice(at.end, value.start).includes("#"),
    },
  ];
}
