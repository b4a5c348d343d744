import { insert, replace, type Span } from "../../base/text/span.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import type { Manifest } from "../../manifests/index.js";
import type { Failure } from "../../ruby/evaluator/evaluation.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { stringEntry, symbolEntry } from "../../ruby/values/hash.js";
import { manifests } from "../inputs.js";
import { defineRule, type Finding } from "../rule.js";
import { changeTo } from "../suggestions.js";
import { failuresWithHooks, KIND_NAMES, placedAt } from "./core-failures.js";

type TypeFailure = Extract<Failure, { kind: "wrong-type" }>;
type Advice = Pick<Finding, "fixes"> & { readonly hint?: string };

const OPERANDS: Readonly<Record<string, string>> = {
  String: "a string",
  Array: "a list",
  Hash: "a hash",
  Integer: "a number",
  Float: "a number",
  Pathname: "a Pathname",
};

export const wrongType = defineRule({
  id: "syntax/wrong-type",
  severity: "error",
  summary: "One of Ruby's operators or methods is given a kind of value that it refuses, as in `'a' + nil`.",
  explanation:
    "CocoaPods stops at that point. Unlike JavaScript, Ruby does not turn numbers, nil or lists into strings by itself, and `ENV` holds only strings. A nil that comes from an unset environment variable is not reported.",
  example: {
    wrong: "ENV['RCT_NEW_ARCH_ENABLED'] = 1",
    right: "ENV['RCT_NEW_ARCH_ENABLED'] = '1'",
  },
  toolOutput: [
    "no implicit conversion of {given} into {expected}",
    "{given} can't be coerced into {expected}",
    "comparison of {class} with {value} failed",
  ],
  on: manifests,

  *check(manifest, project) {
    for (const failure of failuresWithHooks(project, manifest)) {
      if (failure.kind !== "wrong-type") continue;
      const { given, expected, origin, node, at } = failure;
      const { hint, fixes } = (node && adviceFor(manifest, failure, node)) ?? {};
      const needed = KIND_NAMES[expected[0] ?? given];
      const problem = `${operationOf(failure)} needs ${needed} here, but is given ${KIND_NAMES[given]}.`;
      const isElsewhere = origin && (origin.path !== at.path || origin.start !== at.start);
      yield placedAt(failure, {
        message: hint ? `${problem} ${hint}` : problem,
        related: isElsewhere ? [{ at: origin, message: "The value comes from here." }] : [],
        fixes,
      });
    }
  },
});

function operationOf({ owner, name }: TypeFailure): string {
  if (owner.endsWith(".")) return name === "[]" ? `${owner.slice(0, -1)}[…]` : owner + name;
  if (owner === "ENV") return "ENV";
  return `${name.startsWith("[]") ? "[…]" : name} on ${OPERANDS[owner] ?? owner}`;
}

function adviceFor(
  manifest: Manifest,
  { given, expected: [needed] }: TypeFailure,
  node: Node,
): Advice | undefined {
  const { text } = manifest;
  const written = text.slice(node.start, node.end);
  if (given === "nil") return otherKindOfKey(manifest, node);
  if (needed === "array" && given === "string") return { fixes: wrapInList(node) };
  if (needed === "string" && given === "array")
    return { hint: "Write the items as one string, or join them." };
  if (needed !== "string" || given === "hash" || given === "range" || given === "regexp") return undefined;
  const isLiteral = /^(integer|float|true|false|symbol)$/.test(node.kind) && /^:?[-\w.]+$/.test(written);
  if (isLiteral) return { fixes: changeTo(node, quoted(written.replace(/^:/, ""), preferredQuote(text))) };
  const needsParentheses = !/^(identifier|variable|constant)$/.test(node.kind) && !isTightCall(node);
  const edit = needsParentheses ? replace(node, `(${written}).to_s`) : insert(node.end, ".to_s");
  return { fixes: [{ title: "Convert it with to_s", edits: [edit] }] };
}

function isTightCall(node: Node): boolean {
  if (node.kind !== "call" || node.form === "operator") return false;
  return node.form !== "bare" || node.args.length === 0;
}

function wrapInList({ start, end }: Span): Finding["fixes"] {
  return [{ title: "Put it in a list", edits: [insert(start, "["), insert(end, "]")] }];
}

/** `hash[:name]` is nil where the key is `'name'`, and the other way around. */
function otherKindOfKey({ text, evaluation }: Manifest, node: Node): Advice | undefined {
  if (node.kind !== "call" || node.form !== "index" || !node.receiver) return undefined;
  const [key] = node.args;
  const [hash] = evaluation?.values.get(node.receiver) ?? [];
  const name = key && /^[:'"](\w+)['"]?$/.exec(text.slice(key.start, key.end))?.[1];
  if (!key || !name || hash?.kind !== "hash") return undefined;
  const isSymbol = key.kind === "symbol";
  if (!(isSymbol ? stringEntry : symbolEntry)(hash, name)) return undefined;
  const meant = isSymbol ? quoted(name, preferredQuote(text)) : `:${name}`;
  return { hint: `The hash has the key ${meant}, which is a different key.`, fixes: changeTo(key, meant) };
}
