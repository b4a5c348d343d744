import { locate } from "../../base/text/span.js";
import { parseConstraint } from "../../pragmas/composer-constraint.js";
import { lastPragma, mergedEntries, type Script } from "../../pragmas/script.js";
import { defineRule, type Finding } from "../rule.js";
import { addQuotes } from "./edits.js";
import { pathInBraces, yamlProblems } from "./misread.js";
import { pogoScript } from "./inputs.js";

export const needsQuotes = defineRule({
  id: "pragma/needs-quotes",
  severity: "error",
  summary: "Without quotes, YAML reads a value as something other than text.",
  explanation:
    "Pogo or Composer fails on a value that starts with `*`, `>`, `!` or `@`, one with a comma inside braces, a `depdir` that starts with `{`, and a constraint such as `2` or `1.10`, which becomes a number. A `depdir` such as `2024` or `~` is no text either, and Pogo expects a path. Put the value in single quotes.",
  example: {
    wrong: "#!require php: >=8.1",
    right: "#!require php: '>=8.1'",
  },
  on: pogoScript,

  *check(script) {
    const { path } = script;
    for (const [problem, pragma] of yamlProblems(script)) {
      if (problem.kind !== "reserved-start" && problem.kind !== "comma") continue;
      const { text } = problem.scalar;
      const isComma = problem.kind === "comma";
      const cause = isComma
        ? "inside braces, a comma ends a value"
        : `a leading ${text[0]} has a meaning in YAML`;
      const isSure = !isComma || (pragma.name === "require" && parseConstraint(text).invalid === undefined);
      yield {
        at: locate(path, problem.scalar),
        message: `Put ${text} in quotes: ${cause}.`,
        fixes: [addQuotes(problem.scalar, isSure)],
      };
    }

    for (const pragma of script.pragmas) {
      const folder = pathInBraces(pragma);
      if (!folder) continue;
      yield {
        at: locate(path, folder),
        message: `Put ${folder.text} in quotes: a leading { starts a map in YAML.`,
        fixes: [addQuotes(folder)],
      };
    }

    yield* depdirThatIsNoText(script);

    for (const { value } of mergedEntries(script, "require").values()) {
      if (value.kind !== "scalar" || value.type !== "number") continue;
      const number = /^\d+\.\d+$/.test(value.text) ? `the number ${Number(value.text)}` : "a number";
      yield {
        at: locate(path, value),
        message: `Put ${value.text} in quotes: YAML reads it as ${number}, and Composer needs text.`,
        fixes: [addQuotes(value)],
      };
    }
  },
});

/** Pogo goes on with whatever PHP makes of the value, so this is only a warning. */
function depdirThatIsNoText(script: Script): Finding[] {
  const pragma = lastPragma(script, "depdir");
  if (!pragma || pragma.value.kind === "unread" || pathInBraces(pragma)) return [];
  const { value, head } = pragma;
  if (value.kind === "scalar" && value.type === "string") return [];

  const common = {
    at: locate(script.path, value.start < value.end ? value : head),
    severity: "warning",
  } as const;
  if (value.kind === "scalar" && value.type === "null") {
    const reading =
      value.text === "~" ? "YAML reads ~ as null, not as your home folder" : "YAML finds no value here";
    return [{ ...common, message: `#!depdir needs a path: ${reading}. Write the folder's path out.` }];
  }
  const text = script.text.slice(value.start, value.end);
  const type = value.kind === "scalar" ? value.type : value.kind;
  const message = `Put ${text} in quotes: YAML reads it as a ${type}, and Pogo needs a path.`;
  return [{ ...common, message, fixes: [addQuotes({ ...value, text }, false)] }];
}
