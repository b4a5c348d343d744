import { locate } from "../../base/text/span.js";
import { closestWord, didYouMean } from "../../base/text/words.js";
import { describeVariable, vanishes } from "../../pragmas/depdir.js";
import { DEPDIR_VARIABLES, offered } from "../../pragmas/vocabulary.js";
import { defineRule } from "../rule.js";
import { depdirPath } from "./inputs.js";
import { changeScalar } from "./edits.js";

const NAMES = offered(DEPDIR_VARIABLES).map(([name]) => name);

export const unknownVariable = defineRule({
  id: "pragma/unknown-variable",
  severity: "warning",
  summary: "A `depdir` has a variable that Pogo does not know.",
  explanation:
    "Pogo silently drops an unknown uppercase name, and keeps a lowercase one as part of the folder's name. An environment variable is written `{ENV[NAME]}`.",
  example: {
    wrong: "#!depdir /tmp/{USER}/deps",
    right: "#!depdir /tmp/{ENV[USER]}/deps",
  },
  on: depdirPath,

  *check({ script, pragma, folder, variables }) {
    for (const variable of variables) {
      const { text } = variable;
      if (describeVariable(text)) continue;
      const capitals = text.toUpperCase();
      const isCaseTypo = describeVariable(capitals) !== undefined;
      const fromEnvironment = vanishes(text) ? `{ENV[${text.slice(1, -1)}]}` : undefined;
      const intended = isCaseTypo ? capitals : (closestWord(text, NAMES) ?? fromEnvironment);

      let effect = "";
      if (vanishes(text)) effect = ", and drops it from the path";
      else if (text !== capitals) effect = ", and keeps it in the path as written";
      // The $ of a shell's ${HOME} goes too.
      const corrected = intended && folder.text.replaceAll(`$${text}`, text).replaceAll(text, intended);
      yield {
        at: locate(script.path, variable),
        message: `Pogo has no variable ${text}${effect}.${didYouMean(intended)}`,
        fixes: corrected
          ? [{ ...changeScalar(pragma, folder, corrected), title: `Change to ${intended}` }]
          : [],
      };
    }
  },
});
