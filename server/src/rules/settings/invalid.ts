import { settingsFileAt } from "../../base/settings/file.js";
import { locate, replace } from "../../base/text/span.js";
import type { Rule } from "../rule.js";

export const invalidSettings: Rule = {
  id: "settings/invalid",
  severity: "error",
  summary: "`.podls.json` is not valid JSON, or has a setting that podls cannot use.",
  explanation: "The rest of the file still applies. Comments and trailing commas are allowed.",
  example: {
    wrong: '{ "offline": "yes" }',
    right: '{ "offline": true }',
  },
  kinds: ["settings"],

  *run(project, path) {
    const { syntaxError, faults, spanOf } = settingsFileAt(project, path);
    if (syntaxError) {
      const file = project.read(path);
      // Half of a Shift-JIS character may be read as a backslash.
      const isLegacy = file.text !== undefined && file.encoding === "windows-1252";
      const advice = isLegacy ? " It is saved in a legacy encoding: save it as UTF-8." : "";
      yield {
        at: locate(path, syntaxError),
        message: `.podls.json is not valid JSON: ${syntaxError.message}.${advice}`,
      };
      return;
    }
    for (const { keys, message, isUnknown, suggestion } of faults) {
      const at = locate(path, spanOf(keys, isUnknown ? "key" : "value"));
      const fixes = suggestion
        ? [{ title: `Change to ${suggestion}`, edits: [replace(at, `"${suggestion}"`)] }]
        : [];
      yield { at, message, fixes };
    }
  },
};
