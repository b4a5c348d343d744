import { basename } from "pathe";
import { describeSizeLimitOf } from "../../base/size-limit.js";
import { defineRule } from "../rule.js";
import { fileProblem } from "./inputs.js";

export const fileTooLarge = defineRule({
  id: "syntax/file-too-large",
  severity: "warning",
  summary: "The file is larger than podls reads.",
  explanation:
    "CocoaPods may accept it, but podls has not checked it. The limits are listed with the settings.",
  example: {
    wrong: {
      Podfile: {
        description: "Generated data makes the file larger than 1 MB.",
        content: { problem: "too-large" },
      },
    },
    right: {
      Podfile: "pod 'Logger', JSON.parse(File.read('versions.json'))['Logger']",
      "versions.json": '{ "Logger": "1.2.0" }',
    },
  },
  on: fileProblem,

  *check({ at, problem }) {
    if (problem !== "too-large") return;
    const message = `${basename(at.path)} is too large to check: the limit is ${describeSizeLimitOf(at.path)}.`;
    yield { at, message };
  },
});
