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
  on: fileProblem,

  *check({ at, problem }) {
    if (problem !== "too-large") return;
    const message = `${basename(at.path)} is too large to check: the limit is ${describeSizeLimitOf(at.path)}.`;
    yield { at, message };
  },
});
