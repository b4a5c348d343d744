import { locate } from "../../base/text/span.js";
import { OLD_SCRIPT_DIR } from "../../pragmas/vocabulary.js";
import { defineRule } from "../rule.js";
import { depdirPath } from "./inputs.js";
import { changeScalar } from "./edits.js";

export const deprecatedVariable = defineRule({
  id: "pragma/deprecated-variable",
  severity: "information",
  summary: "A `depdir` uses `_SCRIPTDIR_`.",
  explanation:
    "Pogo has deprecated it. A relative path starts at the script's folder anyway, so write `_SCRIPTDIR_/deps` as `./deps`. A leading `{SCRIPT_DIR}` is no substitute, because it doubles the folder.",
  example: {
    wrong: "#!depdir _SCRIPTDIR_/deps",
    right: "#!depdir ./deps",
  },
  on: depdirPath,

  *check({ script, pragma, folder, variables }) {
    const relative = folder.text.replace(new RegExp(`^${OLD_SCRIPT_DIR}(?=/|$)`), ".");
    const corrected = relative.replaceAll(OLD_SCRIPT_DIR, "{SCRIPT_DIR}");
    const isSame = corrected === relative;
    for (const variable of variables) {
      if (variable.text !== OLD_SCRIPT_DIR) continue;
      yield {
        at: locate(script.path, variable),
        message: `${OLD_SCRIPT_DIR} is deprecated. Write ${corrected}.`,
        obsolete: true,
        fixes: [{ ...changeScalar(pragma, folder, corrected, isSame), breaksNothing: isSame }],
      };
    }
  },
});
