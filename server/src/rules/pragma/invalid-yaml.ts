import { insert, locate, replace } from "../../base/text/span.js";
import type { Pragma, Script } from "../../pragmas/script.js";
import type { YamlProblem } from "../../pragmas/yaml-line.js";
import type { Scalar } from "../../pragmas/yaml-scalar.js";
import { defineRule, type Finding } from "../rule.js";
import { addQuotes } from "./edits.js";
import { yamlProblems } from "./misread.js";
import { pogoScript } from "./inputs.js";

export const invalidYaml = defineRule({
  id: "pragma/invalid-yaml",
  severity: "error",
  summary: "A pragma's value is not valid YAML.",
  explanation:
    "Pogo stops on an unclosed quote or brace, a key without a value, an unknown escape, or several entries without braces. Text after the end of a value is only a warning: it does not become part of the value.",
  example: {
    wrong: "#!require symfony/yaml: ^6.4, symfony/finder: ^6.4",
    right: "#!require {symfony/yaml: ^6.4, symfony/finder: ^6.4}",
  },
  on: pogoScript,

  *check(script) {
    for (const [problem, pragma] of yamlProblems(script)) {
      if (problem.kind === "colon") yield secondColon(script, pragma, problem.scalar);
      else if ("span" in problem)
        yield { at: locate(script.path, problem.span), ...explain(script, problem) };
    }
  },
});

function secondColon({ path }: Script, { value }: Pragma, scalar: Scalar): Finding {
  if (!/^[^:]+(?:, *[\w./-]+: [^:]+)+$/.test(scalar.text) || /[{}[\]#]/.test(scalar.text)) {
    const message = `Put ${scalar.text} in quotes: YAML allows no second colon here.`;
    return { at: locate(path, scalar), message, fixes: [addQuotes(scalar, false)] };
  }
  return {
    at: locate(path, value),
    message: "Several entries on one line need braces around them.",
    fixes: [{ title: "Add braces", edits: [insert(value.start, "{"), insert(value.end, "}")], safe: true }],
  };
}

function explain({ text }: Script, problem: Extract<YamlProblem, { span: unknown }>): Omit<Finding, "at"> {
  const { span } = problem;
  const written = text.slice(span.start, span.end);
  switch (problem.kind) {
    case "unclosed": {
      const { closer } = problem;
      const canClose = closer === "}" ? written.lastIndexOf("{") === 0 : !/[\\}]$/.test(written);
      return {
        message: `The ${written[0]} that opens this value is never closed. Add a ${closer} on the same line.`,
        fixes: canClose ? [{ title: `Add ${closer}`, edits: [insert(span.end, closer)] }] : [],
      };
    }
    case "no-value":
      return { message: `Inside braces, write ${written || "each entry"} as key: value.` };
    case "bad-escape":
      return {
        message: `In double quotes, a backslash starts an escape, and ${written} has an unknown one. Use single quotes.`,
        fixes: [addQuotes({ ...span, text: written.slice(1, -1) }, false)],
      };
    case "stray-text":
      return {
        message: `${written} may not follow a closing quote. Move it inside the quotes, or remove it.`,
      };
    case "trailing-text":
      return {
        severity: "warning",
        message: `${written} comes after the end of the value, and is not part of it. Move it inside, or remove it.`,
        fixes: [{ title: "Remove it", edits: [replace(span, "")] }],
      };
  }
}
