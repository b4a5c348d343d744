import type { Project } from "../../base/query/project.js";
import { replace } from "../../base/text/span.js";
import { closestWord } from "../../base/text/words.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import type { Manifest } from "../../manifests/index.js";
import { hasUnknownPlugin } from "../../manifests/podfile/calls.js";
import type { Failure } from "../../ruby/evaluator/evaluation.js";
import { rubyNamesFor } from "../../ruby/library/core/foreign-names.js";
import { coreClass, mayHaveMethod, ownMethodNames } from "../../ruby/library/core/names.js";
import { stringEntry, symbolEntry } from "../../ruby/values/hash.js";
import { manifests } from "../inputs.js";
import { listAdvice } from "../podfile/hook-member-advice.js";
import { defineRule, type Finding } from "../rule.js";
import { changeTo } from "../suggestions.js";
import { failuresWithHooks, placedAt } from "./core-failures.js";

type MethodFailure = Extract<Failure, { kind: "undefined-method" }>;
type Advice = Pick<Finding, "message" | "fixes">;

const SUBJECTS: Readonly<Record<string, string>> = {
  Array: "A list",
  Integer: "A number",
  Float: "A number",
  TrueClass: "true",
  FalseClass: "false",
  Regexp: "A regular expression",
  MatchData: "A match",
  Pathname: "A Pathname",
  ENV: "ENV",
};

/** These functions of JavaScript are methods of their argument in Ruby. */
const REWRITES: Readonly<Record<string, string>> = {
  "Object.keys": "hash.keys",
  "Object.values": "hash.values",
  "Object.entries": "hash.to_a",
  "Object.assign": "hash.merge!(other)",
  "Array.isArray": "value.is_a?(Array)",
  "Array.from": "value.to_a",
};

export const noSuchMethod = defineRule({
  id: "syntax/no-such-method",
  severity: "error",
  summary:
    "A method is called that a string, list, hash, number, `File`, `ENV` or the like has in no version of Ruby.",
  explanation:
    "CocoaPods stops at that point. The name often comes from JavaScript, Swift or Dart. What ActiveSupport and CocoaPods add counts as defined. After an unknown plugin or a file that podls cannot read, only a name with a likely correction is reported, as a warning. Nothing is reported once the code reopens a core class, or tests for the method with `respond_to?`.",
  example: {
    wrong: "pod 'Logger', ' 1.2.0 '.trim",
    right: "pod 'Logger', ' 1.2.0 '.strip",
  },
  toolOutput: [
    "undefined method `{method}' for {value}",
    "undefined method '{method}' for an instance of {class}",
  ],
  on: manifests,

  *check(manifest, project) {
    for (const failure of failuresWithHooks(project, manifest)) {
      if (failure.kind !== "undefined-method" || !failure.core || !failure.receiver) continue;
      // podfile/hook-member reports a list of targets that is given the method of one target.
      if (manifest.kind === "podfile" && listAdvice(failure.receiver, { podfile: manifest, ...failure }))
        continue;
      const { owner } = failure.core;
      const advice = keyAdvice(manifest.text, failure, owner) ?? nameAdvice(failure, owner);
      const isInDoubt = mayBeAdded(project, manifest, failure);
      if (isInDoubt && !advice) continue;
      const problem = `${subjectOf(owner)} has no method ${failure.name}.`;
      yield placedAt(failure, {
        severity: isInDoubt ? "warning" : "error",
        message: [problem, advice?.message ?? otherClassHint(failure.name, owner)].join(" ").trim(),
        fixes: advice?.fixes,
      });
    }
  },
});

/** The scripts of frameworks count as unread code, but add nothing to the core classes. */
function mayBeAdded(project: Project, manifest: Manifest, { core, afterUnreadCode }: MethodFailure): boolean {
  if (core?.afterUnreadFile || (afterUnreadCode && manifest.scripts.length === 0)) return true;
  return manifest.kind === "podfile" && hasUnknownPlugin(project, manifest);
}

function subjectOf(owner: string): string {
  return owner.endsWith(".") ? owner.slice(0, -1) : (SUBJECTS[owner] ?? `A ${owner.toLowerCase()}`);
}

/** `package.version` and `ENV.CI` read an entry in JavaScript. */
function keyAdvice(
  text: string,
  { name, receiver, node, at }: MethodFailure,
  owner: string,
): Advice | undefined {
  const key = name.replace(/=$/, "");
  const isSymbol = receiver?.kind === "hash" && symbolEntry(receiver, key) !== undefined;
  const isString = receiver?.kind === "hash" && stringEntry(receiver, key) !== undefined;
  const isUppercase = (owner === "ENV" || owner === "Hash") && /^[A-Z][A-Z\d_]*$/.test(key);
  if (!isSymbol && !isString && !isUppercase) return undefined;
  const index = `[${isSymbol ? `:${key}` : quoted(key, preferredQuote(text))}]`;
  const call = node?.kind === "assignment" ? node.target : node;
  const isPlain = call?.kind === "call" && call.name === key && !call.safe && call.end === at.end;
  const edit = isPlain && call.receiver && replace({ start: call.receiver.end, end: at.end }, index);
  return {
    message: `Its entries are written with brackets: ${index}.`,
    fixes: edit ? [{ title: `Change to ${index}`, edits: [edit] }] : [],
  };
}

function nameAdvice({ name, at }: MethodFailure, owner: string): Advice | undefined {
  const rewrite = REWRITES[owner + name];
  if (rewrite) return { message: `In Ruby, write ${rewrite}.` };
  const translated = rubyNamesFor(name)?.find((each) => mayHaveMethod(owner, each));
  if (translated) return { message: `Ruby calls it ${translated}.`, fixes: changeTo(at, translated) };
  if (!/^\w+[?!]?$/.test(name) || otherClassHint(name, owner)) return undefined;

  const names = ownMethodNames(owner);
  const snakeCase = name.replace(/(?<=[a-z])[A-Z]/g, "_$&").toLowerCase();
  const meant = [snakeCase, `${snakeCase}?`].find((each) => names.includes(each)) ?? closestWord(name, names);
  return meant ? { message: `Did you mean ${meant}?`, fixes: changeTo(at, meant) } : undefined;
}

/** The name is spelled correctly, so it is the value that is not what its author expects. */
function otherClassHint(name: string, owner: string): string {
  if (owner.endsWith(".")) return "";
  if (coreClass("Array").own.has(name)) return "That is a method of lists.";
  if (coreClass("String").own.has(name)) return "That is a method of strings.";
  return coreClass("Hash").own.has(name) ? "That is a method of hashes." : "";
}
