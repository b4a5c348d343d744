import { basename } from "pathe";
import { locate } from "../../base/text/span.js";
import type { Rule } from "../rule.js";
import { RUBY_KINDS } from "./inputs.js";

export const carriageReturns: Rule = {
  id: "syntax/line-ends",
  severity: "error",
  summary: "Lines end in a carriage return alone, as on classic Mac OS.",
  explanation: "Ruby reads such a file as one long line. Save it with LF or CRLF line endings.",
  example: {
    wrong: {
      Podfile: {
        description: "Each line ends in CR.",
        content: { text: "target 'App' do\r  pod 'Logger'\rend\r", encoding: "utf-8" },
      },
    },
    right: {
      Podfile: {
        description: "Each line ends in LF.",
        content: { text: "target 'App' do\n  pod 'Logger'\nend\n", encoding: "utf-8" },
      },
    },
  },
  kinds: RUBY_KINDS,

  *run(project, path) {
    const text = project.read(path).text?.trimEnd();
    if (!text?.includes("\r") || text.includes("\n")) return;
    yield {
      at: locate(path, { start: 0, end: text.indexOf("\r") }),
      message: `The lines of ${basename(path)} end in CR alone, so Ruby reads it as one line. Save it with LF line endings.`,
    };
  },
};
