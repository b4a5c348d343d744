import { locate, replace } from "../../base/text/span.js";
import { PRAGMAS } from "../../pragmas/vocabulary.js";
import { defineRule } from "../rule.js";
import { pogoScript } from "./inputs.js";

export const malformedPragma = defineRule({
  id: "pragma/malformed-pragma",
  severity: "warning",
  summary: "A pragma's name is not followed by a space and a value.",
  explanation:
    "Pogo needs a plain space after the name. With a tab, a colon or nothing there, it prints a warning and ignores the line.",
  example: {
    wrong: "#!ttl: 3 days",
    right: "#!ttl 3 days",
  },
  toolOutput: ['Unrecognized pragma "{pragma}" on line'],
  on: pogoScript,

  *check({ path, text, strays }) {
    for (const { head, word, intended, comment } of strays) {
      if (word.text !== intended || comment.isBlock) continue;
      const at = locate(path, head);
      const rest = text.slice(word.end, comment.end);
      const value = rest.replace(/^[\s:=]+/, "");
      if (!value) {
        yield {
          at,
          message: `Pogo ignores #!${intended} without a value. Add one, as in ${PRAGMAS[intended].example}.`,
        };
        continue;
      }
      const beforeValue = { start: head.start, end: comment.end - value.length };
      yield {
        at,
        message: `Pogo ignores this line: only a plain space may separate #!${intended} from its value.`,
        fixes: [
          {
            title: `Put a space after ${intended}`,
            edits: [replace(beforeValue, `#!${intended} `)],
          },
        ],
      };
    }
  },
});
