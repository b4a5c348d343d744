import { locate } from "../../base/text/span.js";
import { entriesOf, lastPragma, runModeOf, soundPragmas } from "../../pragmas/script.js";
import { RUN_MODES } from "../../pragmas/vocabulary.js";
import { defineRule } from "../rule.js";
import { changeScalar, removePragma } from "./edits.js";
import { pogoScript } from "./inputs.js";

export const ignoredIni = defineRule({
  id: "pragma/ignored-ini",
  severity: "warning",
  summary: "`ini` is used with a run mode that ignores it.",
  explanation:
    "`local`, `eval` and `require` run the script in Pogo's own PHP process, which has already started. Pogo prints a warning and applies no setting. Use `isolate`, or call `ini_set()` in the script.",
  example: {
    wrong: `
      #!ini memory_limit: 1G
      #!run eval
    `,
    right: `
      #!ini memory_limit: 1G
      #!run isolate
    `,
  },
  toolOutput: ["EvalRunner does not implement ini support"],
  on: pogoScript,

  *check(script) {
    const run = lastPragma(script, "run");
    const mode = run && runModeOf(run);
    if (!mode || !RUN_MODES.get(mode.text)?.inProcess) return;

    for (const pragma of soundPragmas(script, "ini")) {
      if (entriesOf(pragma).length === 0) continue;
      yield {
        at: locate(script.path, pragma),
        message: `Pogo ignores #!ini in run mode ${mode.text}. Use the mode isolate, or call ini_set().`,
        related: [{ at: locate(script.path, mode), message: "The mode is chosen here." }],
        fixes: [
          { ...changeScalar(run, mode, "isolate"), title: "Change the run mode to isolate" },
          { title: "Remove this pragma", edits: [removePragma(script, pragma)] },
        ],
      };
    }
  },
});
