import { locate, replace } from "../../base/text/span.js";
import { listOf } from "../../base/text/words.js";
import { PRAGMA_NAMES } from "../../pragmas/detect.js";
import { defineRule } from "../rule.js";
import { pogoScript } from "./inputs.js";

export const unknownPragma = defineRule({
  id: "pragma/unknown-pragma",
  severity: "warning",
  summary: "A comment in a Pogo script contains `#!` but names no pragma.",
  explanation:
    "Pogo treats every comment with `#!` in it as a pragma. If the name is not `require`, `ini`, `depdir`, `ttl` or `run`, in lowercase, it prints a warning and ignores the comment. Correct the name, or move the text into a `/** */` comment, which Pogo does not read.",
  example: {
    wrong: "#!requires symfony/yaml: ^6.4",
    right: "#!require symfony/yaml: ^6.4",
  },
  toolOutput: ['Unrecognized pragma "{pragma}" on line'],
  on: pogoScript,

  *check({ path, strays }) {
    for (const { head, word, intended, comment } of strays) {
      if (word.text === intended || (comment.isBlock && intended)) continue;
      const at = locate(path, head);
      if (intended) {
        yield {
          at,
          message: `Pogo has no pragma ${word.text} and ignores this line. Did you mean ${intended}?`,
          fixes: [{ title: `Change to ${intended}`, edits: [replace(word, intended)] }],
        };
      } else if (word.text && head.start === comment.start) {
        const message = `Pogo has no pragma ${word.text} and ignores this line. It knows ${listOf(PRAGMA_NAMES)}.`;
        yield { at, message };
      } else {
        yield {
          at,
          message:
            "Pogo treats any comment with #! in it as a pragma, and warns that it does not know this one. Reword it, or make it a /** */ comment.",
        };
      }
    }
  },
});
