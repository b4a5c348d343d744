import { basename } from "pathe";
import type { Unreadable } from "../../base/query/project.js";
import { defineRule } from "../rule.js";
import { fileProblem } from "./inputs.js";

const CAUSES: Partial<Record<Unreadable["problem"], string>> = {
  binary: "holds binary data, or text in an encoding such as UTF-32. Save it as UTF-8 text",
  denied: "cannot be opened. Check its permissions",
  "not-a-file": "is a folder, a device or a pipe. It must be a text file",
  private: "is a link to a file outside the project or one that may hold secrets, so podls does not read it",
};

export const unreadableFile = defineRule({
  id: "syntax/unreadable-file",
  severity: "error",
  summary: "The file is binary, may not be opened, is no regular file, or is a link that leaves the project.",
  example: {
    wrong: {
      Podfile: {
        description: "The file was saved by a word processor, in its binary format.",
        content: { problem: "binary" },
      },
    },
    right: {
      Podfile: {
        description: "The file is saved as plain text.",
        content: { text: "target('App') { pod 'Logger' }", encoding: "utf-8" },
      },
    },
  },
  on: fileProblem,

  *check({ at, problem }) {
    if (!CAUSES[problem]) return;
    // CocoaPods follows the link, and may well succeed.
    const severity = problem === "private" ? "information" : undefined;
    yield { at, severity, message: `${basename(at.path)} ${CAUSES[problem]}.` };
  },
});
