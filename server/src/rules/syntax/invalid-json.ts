import { podspecAt } from "../../manifests/podspec/index.js";
import { defineRule } from "../rule.js";

export const invalidJson = defineRule({
  id: "syntax/invalid-json",
  severity: "error",
  summary: "A `.podspec.json` is not a valid JSON object.",
  example: {
    wrong: '{ "name": "Kit" "version": "1.0.0" }',
    right: `
      {
        "name": "Kit",
        "version": "1.0.0",
        "summary": "Does one thing well.",
        "homepage": "https://example.com/Kit",
        "license": "MIT",
        "authors": "Kit Authors",
        "source": { "git": "https://example.com/Kit.git", "tag": "1.0.0" },
        "source_files": "Sources/*"
      }
    `,
  },
  on: { kinds: ["podspec-json"], read: podspecAt },

  *check({ path, jsonProblem, root }) {
    if (jsonProblem) yield jsonProblem;
    else if (!root) {
      yield { at: { path, start: 0, end: 1 }, message: "A JSON podspec must be one object, in braces." };
    }
  },
});
