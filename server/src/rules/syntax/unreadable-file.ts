import { basename } from "pathe";
import type { Unreadable } from "../../base/query/project.js";
import { defineRule } from "../rule.js";
import { fileProblem } from "./inputs.js";

const CAUSES: Partial<Record<Unreadable["problem"], string>> = {
  binary: "holds binary data, or text in an encoding such as UTF-32. Save it as UTF-8 text",
  denied: "cannot be opened. Check its permissions",
  "not-a-file": "is a folder, a device or a pipe. It must be a text file",
};

export const unreadableFile = defineRule({
  id: "syntax/unreadable-file",
  severity: "error",
  summary: "The file is binary, may not be opened, or is no regular file.",
  on: fileProblem,

  *check({ at, problem }) {
    if (CAUSES[problem]) yield { at, message: `${basename(at.path)} ${CAUSES[problem]}.` };
  },
});
