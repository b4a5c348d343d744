import { listOf } from "../../base/text/words.js";
import { isOtherThan, kindOf } from "../../manifests/certainty.js";
import { patternsIn } from "../../manifests/patterns/files.js";
import { baseNameOf } from "../../manifests/podspec/attributes.js";
import type { SpecDefinition } from "../../manifests/podspec/index.js";
import { rootName } from "../../manifests/pod-name.js";
import { entriesOf, entryNamed, itemsOf, type LocatedValue, textOf } from "../../manifests/statement.js";
import { ON_DEMAND_RESOURCE_KEYS } from "../../schema/podspec/index.js";
import type { Shape, ValueType } from "../../schema/types.js";
import { defineRule, type Finding } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeString } from "../suggestions.js";
import { type Assignment, assignmentsOf } from "../../manifests/podspec/assignments.js";

export const invalidValue = defineRule({
  id: "podspec/invalid-value",
  severity: "error",
  summary: "An attribute has a value that the linter rejects.",
  explanation:
    "This covers test types, script phases, schemes, on-demand resources, file patterns that start with a slash, and a pod deprecated in favor of itself.",
  example: {
    wrong: "s.source_files = '/Sources/*.m'",
    right: "s.source_files = 'Sources/*.m'",
  },
  toolOutput: [
    "File patterns must be relative and cannot start with a slash",
    "The test type `{type}` is not supported",
    "a spec cannot be deprecated in favor of itself",
    "Unknown on demand resource value type",
    "Invalid on demand resources category value",
    "Missing required shell script phase options `{options}` in script phase",
    "Invalid execution position value `{value}` in shell script",
    "Expected an array for key `launch_arguments`",
    "Expected a hash for key `{key}`",
    "Expected a boolean for key `{key}`",
  ],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(podspec)) {
      yield* problemsWith(podspec.text, assignment);
    }
  },
});

function* problemsWith(text: string, assignment: Assignment): Generator<Finding> {
  const { attribute, spec, at } = assignment;
  const keyNamed = (name: string) => attribute.keys?.find((key) => key.name === name);
  if (attribute.filePatterns && !(attribute.name === "requires_arc" && kindOf(assignment) === "string")) {
    for (const pattern of patternsIn(assignment)) {
      const glob = textOf(pattern);
      if (!glob?.startsWith("/")) continue;
      const message = `The pattern ${glob} starts with a slash. Patterns are relative to the podspec's folder.`;
      yield { at: pattern.at, message, fixes: changeString(text, pattern, glob.replace(/^\/+/, "")) };
    }
  }
  switch (attribute.name) {
    case "test_type":
      return yield* checkChoice(assignment, "test_type", attribute);
    case "deprecated_in_favor_of":
      if (rootName(textOf(assignment) ?? "") === baseNameOf(rootOf(spec)))
        yield { at, message: "A pod cannot be deprecated in favor of itself." };
      return;
    case "on_demand_resources":
      for (const tag of entriesOf(assignment)) {
        if (isOtherThan(tag.value, "string", "array", "hash"))
          yield {
            at: tag.value.at,
            message: "A tag of on_demand_resources takes patterns, or a hash with :paths.",
          };
        yield* checkChoice(
          entryNamed(tag.value, "category")?.value,
          ":category",
          ON_DEMAND_RESOURCE_KEYS.find(({ name }) => name === "category"),
        );
      }
      return;
    case "script_phases":
      for (const phase of itemsOf(assignment).filter((each) => kindOf(each) === "hash")) {
        const missing = ["name", "script"].filter((key) => !entryNamed(phase, key));
        if (missing.length > 0)
          yield { at: phase.at, message: `A script phase needs ${listOf(missing.map((key) => `:${key}`))}.` };
        yield* checkChoice(
          entryNamed(phase, "execution_position")?.value,
          ":execution_position",
          keyNamed("execution_position"),
        );
      }
      return;
    case "scheme":
      for (const entry of entriesOf(assignment)) {
        const types = keyNamed(entry.name ?? "")?.types;
        const kind = kindOf(entry.value);
        if (!types || !kind || types.includes(kind as ValueType)) continue;
        yield {
          at: entry.value.at,
          message: `:${entry.name} takes ${types[0] === "array" ? "an array" : types[0] === "hash" ? "a hash" : "true or false"}.`,
        };
      }
  }
}

function* checkChoice(
  written: LocatedValue | undefined,
  subject: string,
  shape: Shape | undefined,
): Generator<Finding> {
  const [given, names] = [textOf(written), shape?.choices?.map(({ name }) => name)];
  if (!written || given === undefined || !names || names.includes(given)) return;
  yield {
    at: written.at,
    message: `${subject} takes ${listOf(
      names.map((name) => `:${name}`),
      "or",
    )}, not ${given}.`,
  };
}

function rootOf(spec: SpecDefinition): SpecDefinition {
  return spec.parent ? rootOf(spec.parent) : spec;
}
