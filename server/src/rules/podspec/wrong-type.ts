import { replace } from "../../base/text/span.js";
import { listOf } from "../../base/text/words.js";
import { textOf } from "../../manifests/statement.js";
import { isNumber } from "../../ruby/values/value.js";
import type { ValueType } from "../../schema/types.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeTo } from "../suggestions.js";
import { type Assignment, assignmentsOf } from "../../manifests/podspec/assignments.js";

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: "a string",
  symbol: "a symbol",
  boolean: "true or false",
  integer: "a number",
  float: "a number",
  array: "an array",
  hash: "a hash",
};

/** The type check accepts a string for these, and a later step then fails on it. */
const NEEDS_HASH = /^(source|resource_bundles|info_plist|\w*xcconfig)$/;

export const wrongType = defineRule({
  id: "podspec/wrong-type",
  severity: "error",
  summary: "An attribute has a value of a type that the linter rejects.",
  explanation: "`requires_arc = 'true'` is a warning: the string is read as a file pattern.",
  example: {
    wrong: "s.static_framework = 'true'",
    right: "s.static_framework = true",
  },
  toolOutput: [
    "Unacceptable type `{type}` for `{attribute}`",
    "Unsupported type `{type}`, expected `Hash`",
    "is considered to be the name of a file",
  ],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(podspec)) {
      const { attribute, value, at, statement } = assignment;
      const { name, types, tolerated = [] } = attribute;
      const fixes = fixesFor(podspec.text, assignment);
      if (name === "requires_arc" && value.kind === "string" && /^(true|false)$/.test(value.text)) {
        yield {
          at,
          fixes,
          severity: "warning",
          message: `In quotes, '${value.text}' is the name of a file. Write ${value.text}.`,
        };
      }
      const given = TYPE_WORDS[value.kind];
      const isExempt =
        statement.platform ?? (name === "platform" || (value.kind === "boolean" && !value.value));
      // Numbers for versions have a finding of their own.
      if (!given || isExempt || (isNumber(value) && /versions?$/.test(name))) continue;
      const allowed = NEEDS_HASH.test(name) && value.kind === "string" ? types : [...types, ...tolerated];
      if (allowed.includes(value.kind as ValueType)) continue;
      yield {
        at,
        fixes,
        message: `${name} takes ${listOf(
          types.map((type) => TYPE_WORDS[type] ?? type),
          "or",
        )}, not ${given}.`,
      };
    }
  },
});

function fixesFor(text: string, assignment: Assignment): Fix[] {
  const { attribute, value, node, statement } = assignment;
  const word = textOf(assignment)?.toLowerCase() ?? "";
  if (!node || value.literal !== node) return [];
  if (attribute.types.includes("boolean") && /^(true|yes|false|no)$/.test(word))
    return changeTo(node, String(/^[ty]/.test(word)), true);
  const isOnePlatform =
    attribute.name === "platforms" &&
    node.kind === "array" &&
    node.items.length === 2 &&
    /^["']?\d/.test(text.slice(node.items[1]?.start));
  return isOnePlatform
    ? [{ title: "Change to platform", edits: [replace(statement.at, "platform")], safe: true }]
    : [];
}
