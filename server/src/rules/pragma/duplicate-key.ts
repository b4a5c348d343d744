import { locate } from "../../base/text/span.js";
import { entriesOf } from "../../pragmas/script.js";
import { defineRule } from "../rule.js";
import { removeEntry } from "./edits.js";
import { yamlProblems } from "./misread.js";
import { pogoScript } from "./inputs.js";

export const duplicateKey = defineRule({
  id: "pragma/duplicate-key",
  severity: "error",
  summary: "A key appears twice within one pair of braces.",
  explanation: "Pogo's YAML parser fails on it. Keep one of the two.",
  example: {
    wrong: "#!require {symfony/yaml: ^5.4, symfony/yaml: ^6.4}",
    right: "#!require {symfony/yaml: ^6.4}",
  },
  on: pogoScript,

  *check(script) {
    const { path, text } = script;
    for (const [problem, pragma] of yamlProblems(script)) {
      if (problem.kind !== "duplicate-key") continue;
      const { entry, earlier } = problem;
      const isOutermost = entriesOf(pragma).some(({ start }) => start === entry.start);
      const safe = text.slice(entry.start, entry.end) === text.slice(earlier.start, earlier.end);
      yield {
        at: locate(path, entry.key),
        message: `${entry.key.text} appears twice in these braces, which makes Pogo fail. Remove one.`,
        related: [{ at: locate(path, earlier.key), message: "It first appears here." }],
        fixes: isOutermost
          ? [
              {
                title: "Remove the earlier entry",
                edits: [removeEntry(script, { ...earlier, pragma })],
                safe,
              },
              { title: "Remove this entry", edits: [removeEntry(script, { ...entry, pragma })] },
            ]
          : [],
      };
    }
  },
});
