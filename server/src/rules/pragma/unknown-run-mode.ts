import { locate } from "../../base/text/span.js";
import { closestWord, listOf } from "../../base/text/words.js";
import { entriesOf, lastPragma, runModeOf } from "../../pragmas/script.js";
import { RUN_MODES } from "../../pragmas/vocabulary.js";
import { defineRule } from "../rule.js";
import { changeScalar } from "./edits.js";
import { pairIn } from "./misread.js";
import { pogoScript } from "./inputs.js";

/** Each mode that Pogo has removed maps to the closest current one. */
const SUCCESSORS = new Map([
  ["include", "require"],
  ["dash-b", "prepend"],
]);

export const unknownRunMode = defineRule({
  id: "pragma/unknown-run-mode",
  severity: "error",
  summary: "`run` names no mode that Pogo has.",
  explanation:
    "Pogo installs the packages and then fails to start the script. The modes are `auto`, `isolate`, `prepend`, `local`, `eval`, `require` and `data`; in a map, the mode goes under `with:`.",
  example: {
    wrong: "#!run include",
    right: "#!run require",
  },
  toolOutput: ["Invalid run mode: {mode}"],
  on: pogoScript,

  *check(script) {
    const pragma = lastPragma(script, "run");
    if (!pragma || pragma.value.kind === "unread") return;

    const mode = runModeOf(pragma);
    if (!mode?.text) {
      const misnamed = entriesOf(pragma).find(
        ({ value }) => value.kind === "scalar" && RUN_MODES.has(value.text),
      );
      const hasWith = entriesOf(pragma).some(({ key }) => key.text === "with");
      yield {
        at: locate(script.path, pragma),
        message: "This #!run names no mode. Write one, as in #!run local or #!run {with: local}.",
        fixes: misnamed && !hasWith ? [changeScalar(pragma, misnamed.key, "with")] : [],
      };
      return;
    }

    // A value such as with:eval is reported by pragma/missing-space.
    if (RUN_MODES.has(mode.text) || (mode === pragma.value && pairIn(mode)?.separator === ":")) return;
    const modes = [...RUN_MODES.keys()];
    const intended = SUCCESSORS.get(mode.text) ?? closestWord(mode.text, modes);
    const advice = intended ? `Did you mean ${intended}?` : `Use ${listOf(modes, "or")}.`;
    yield {
      at: locate(script.path, mode),
      message: `Pogo has no run mode ${mode.text}. ${advice}`,
      fixes: intended ? [changeScalar(pragma, mode, intended, intended === mode.text.toLowerCase())] : [],
    };
  },
});
