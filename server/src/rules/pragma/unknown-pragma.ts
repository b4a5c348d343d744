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
    "Pogo takes every comment with `#!` in it for a pragma. If the name is not `require`, `ini`, `depdir`, `ttl` or `run`, in lower case, it prints a warning and ignores the comment. Correct the name, or move the text into a `/** */` comment, which Pogo does not read.",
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
            "Pogo takes any comment with #! in it for a pragma, and warns that it does not know this one. Reword it, or make it a /** */ comment.",
        };
      }
    }
  },
});
