import { locate } from "../../base/text/span.js";
import { describeVariable } from "../../pragmas/depdir.js";
import { defineRule } from "../rule.js";
import { depdirPath } from "./inputs.js";
import { changeScalar } from "./edits.js";

const HOME = "{ENV[HOME]}";

export const relativeDepdir = defineRule({
  id: "pragma/relative-depdir",
  severity: "warning",
  summary: "A `depdir` looks absolute, but ends up inside the script's folder.",
  explanation:
    "Pogo puts the script's folder before any path that does not start with `/`, and only then fills in variables. So `'{POGO_BASE}/x'` ends up inside the script's folder and `'{SCRIPT_DIR}/x'` doubles the folder. `~` and `$HOME` are never expanded. Start the path with `/`, or make it plainly relative.",
  example: {
    wrong: "#!depdir ~/deps",
    right: "#!depdir /{ENV[HOME]}/deps",
  },
  on: depdirPath,

  *check({ script, pragma, folder }) {
    const [first = ""] = folder.text.split("/", 1);
    const isShellHome = first === "~" || first === "$HOME";
    if (folder.type !== "string" || !(isShellHome || first === HOME || describeVariable(first)?.isAbsolute))
      return;

    const isScriptFolder = first.startsWith("{SCRIPT");
    const corrected =
      (isScriptFolder ? "." : `/${isShellHome ? HOME : first}`) + folder.text.slice(first.length);
    const cause = isShellHome
      ? `Pogo does not expand ${first}, and makes a folder of that name next to the script.`
      : `Pogo puts the script's folder before ${first}, so ${isScriptFolder ? "that folder appears twice in the path" : "the packages end up inside that folder"}.`;
    yield {
      at: locate(script.path, folder),
      message: `${cause} Write ${corrected}.`,
      fixes: [changeScalar(pragma, folder, corrected)],
    };
  },
});
