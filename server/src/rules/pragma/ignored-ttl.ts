import { locate, replace } from "../../base/text/span.js";
import { listOf } from "../../base/text/words.js";
import type { Pragma } from "../../pragmas/script.js";
import { intendedTtl, isTtl } from "../../pragmas/ttl.js";
import { TTL_UNITS } from "../../pragmas/vocabulary.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule } from "../rule.js";
import { withoutComment } from "./misread.js";
import { pogoScript } from "./inputs.js";

export const ignoredTtl = defineRule({
  id: "pragma/ignored-ttl",
  severity: "warning",
  summary: "A `ttl` is not in the one form that Pogo reads.",
  explanation:
    "Pogo needs a whole number, a space and one of `sec`, `min`, `hour`, `day`, `week`, `month` or `year`, with or without an `s`, and then the end of the line. It ignores `minutes`, `seconds`, fractions, and a line with a trailing space or comment.",
  example: {
    wrong: "#!ttl 10 minutes",
    right: "#!ttl 10 min",
  },
  toolOutput: ['Unrecognized pragma "{pragma}" on line'],
  on: pogoScript,

  *check({ path, pragmas }) {
    for (const pragma of pragmas) {
      const { name, rest } = pragma;
      if (name !== "ttl" || pragma.isCorrupt || isTtl(rest.text)) continue;
      const duration = withoutComment(rest.text);
      const trailingComment = rest.text.slice(duration.length).trim();
      const guess = isTtl(duration) ? duration : intendedTtl(duration);

      let advice = `Write a whole number and a unit: ${listOf(TTL_UNITS, "or")}.`;
      if (isTtl(duration))
        advice = `Nothing may follow the unit, not even a ${trailingComment ? "comment" : "space"}.`;
      else if (guess) advice = `Write ${guess}.`;
      yield {
        at: locate(path, rest.text ? rest : pragma.head),
        message: `Pogo ignores ${duration ? `the ttl ${duration}` : "an empty ttl"}. ${advice}`,
        fixes: guess ? [correction(pragma, guess, trailingComment)] : [],
      };
    }
  },
});

function correction({ comment, rest }: Pragma, duration: string, trailingComment: string): Fix {
  if (!trailingComment) return { title: `Change to ${duration}`, edits: [replace(rest, duration)] };
  const pragma = comment.text.slice(0, rest.start - comment.start) + duration;
  return {
    title: "Move the comment to a line of its own",
    edits: [replace(comment, `${trailingComment.replace(/^#(?=[[!])/, "# ")}\n${pragma}`)],
  };
}
