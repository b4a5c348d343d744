import { locate } from "../../base/text/span.js";
import { closestWord } from "../../base/text/words.js";
import { mergedEntries } from "../../pragmas/script.js";
import { INI_SETTINGS } from "../../pragmas/vocabulary.js";
import { defineRule } from "../rule.js";
import { changeScalar } from "./edits.js";
import { pogoScript } from "./inputs.js";

/** An extension's settings have a dot, and are too many for a near miss to prove anything. */
const CORE_SETTINGS = [...INI_SETTINGS.keys()].filter((name) => !name.includes("."));

export const unknownIniSetting = defineRule({
  id: "pragma/unknown-ini-setting",
  severity: "warning",
  summary: "An `ini` setting is a misspelling of a common one.",
  explanation:
    "PHP ignores settings that it does not know. That includes `max_upload_size`, the example in Pogo's manual, whose real name is `upload_max_filesize`.",
  example: {
    wrong: "#!ini max_upload_size: 10M",
    right: "#!ini upload_max_filesize: 10M",
  },
  on: pogoScript,

  *check(script) {
    for (const [name, { key, pragma }] of mergedEntries(script, "ini")) {
      if (INI_SETTINGS.has(name) || name.includes(".")) continue;
      const intended = name === "max_upload_size" ? "upload_max_filesize" : closestWord(name, CORE_SETTINGS);
      if (!intended) continue;
      yield {
        at: locate(script.path, key),
        message: `PHP has no setting ${name}. Did you mean ${intended}?`,
        fixes: [changeScalar(pragma, key, intended)],
      };
    }
  },
});
