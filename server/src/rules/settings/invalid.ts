import { settingsFileAt } from "../../base/settings/file.js";
import { linesOf } from "../../base/text/line-index.js";
import { locate, replace } from "../../base/text/span.js";
import type { Rule } from "../rule.js";

export const invalidSettings: Rule = {
  id: "settings/invalid",
  severity: "error",
  summary: "`.podls.json` is not valid JSON in UTF-8, or has a setting that podls cannot use.",
  explanation: "The rest of the file still applies. Comments and trailing commas are allowed.",
  example: {
    wrong: '{ "offline": "yes" }',
    right: '{ "offline": true }',
  },
  kinds: ["settings"],

  *run(project, path) {
    const { syntaxError, faults, spanOf } = settingsFileAt(project, path);
    const file = project.read(path);
    const encoding = file.text === undefined ? "utf-8" : file.encoding;
    const isLegacy = encoding === "windows-1252";
    if (syntaxError) {
      // Half of a Shift-JIS character may be read as a backslash.
      const name = isLegacy ? "a legacy encoding" : encoding.toUpperCase();
      const advice = encoding.startsWith("utf-8") ? "" : ` It is saved in ${name}: save it as UTF-8.`;
      yield {
        at: locate(path, syntaxError),
        message: `.podls.json is not valid JSON: ${syntaxError.message}.${advice}`,
      };
      return;
    }
    if (!encoding.startsWith("utf-8")) {
      const problem = isLegacy
        ? "is not UTF-8. podls reads it as Windows-1252, which may garble its text"
        : `is saved as ${encoding.toUpperCase()}. podls reads it, but most tools that handle JSON do not`;
      yield {
        at: locate(path, linesOf(project, path).lineSpan(0)),
        severity: isLegacy ? "warning" : "information",
        message: `.podls.json ${problem}. Save it as UTF-8.`,
      };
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
