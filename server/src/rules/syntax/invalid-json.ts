import { podspecAt } from "../../manifests/podspec/index.js";
import { defineRule } from "../rule.js";

export const invalidJson = defineRule({
  id: "syntax/invalid-json",
  severity: "error",
  summary: "A `.podspec.json` is not a valid JSON object.",
  on: { kinds: ["podspec-json"], read: podspecAt },

  *check({ path, jsonProblem, root }) {
    if (jsonProblem) yield jsonProblem;
    else if (!root) {
      yield { at: { path, start: 0, end: 1 }, message: "A JSON podspec must be one object, in braces." };
    }
  },
});
