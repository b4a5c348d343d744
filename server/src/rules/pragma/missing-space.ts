import { locate, replace } from "../../base/text/span.js";
import { isSound } from "../../pragmas/script.js";
import { yamlString } from "../../pragmas/yaml-scalar.js";
import { defineRule, type Finding } from "../rule.js";
import { pairIn, yamlProblems } from "./misread.js";
import { pogoScript } from "./inputs.js";

export const missingSpace = defineRule({
  id: "pragma/missing-space",
  severity: "error",
  summary: "No space follows the colon between a key and its value.",
  explanation: "YAML does not read `a/b:^1.0` as a key and a value, so Pogo fails. Write `a/b: ^1.0`.",
  example: {
    wrong: "#!require symfony/yaml:^6.4",
    right: "#!require symfony/yaml: ^6.4",
  },
  on: pogoScript,

  *check(script) {
    for (const [problem, { name }] of yamlProblems(script)) {
      if (problem.kind !== "missing-space") continue;
      const { key, value } = problem.entry;
      const isPlain = value.kind === "scalar" && !value.quote;
      const written =
        isPlain && (value.type === "string" || name === "require")
          ? yamlString(value.text, true)
          : script.text.slice(value.start, value.end);
      yield finding(
        locate(script.path, problem.entry),
        key.text,
        `${script.text.slice(key.start, key.end)}: ${written}`,
      );
    }

    for (const pragma of script.pragmas) {
      const { name, value } = pragma;
      if (name === "depdir" || value.kind !== "scalar" || !isSound(pragma)) continue;
      const pair = pairIn(value);
      if (pair?.separator === ":") yield finding(locate(script.path, value), pair.key, pair.corrected);
    }
  },
});

function finding(at: Finding["at"], key: string, corrected: string): Finding {
  return {
    at,
    message: `YAML needs a space after the colon of ${key}. Write ${corrected}.`,
    fixes: [{ title: `Change to ${corrected}`, edits: [replace(at, corrected)], safe: true }],
  };
}
