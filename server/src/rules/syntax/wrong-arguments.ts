import { defineRule } from "../rule.js";
import { failingManifests } from "../inputs.js";
import { describeMismatch } from "./argument-mismatch.js";

export const wrongArguments = defineRule({
  id: "syntax/wrong-arguments",
  severity: "error",
  summary:
    "A method of the project, or of one of Ruby's core classes, is called with too few or too many arguments, or an unknown keyword.",
  example: {
    wrong: `
      def local_pod(name, folder)
        pod name, :path => folder
      end

      local_pod 'Kit'
    `,
    right: `
      def local_pod(name, folder)
        pod name, :path => folder
      end

      local_pod 'Kit', 'Kit'
    `,
  },
  toolOutput: ["wrong number of arguments (given {given}, expected {expected})"],
  on: failingManifests,

  *check({ evaluation, manifest }) {
    for (const failure of evaluation.failures) {
      const definition = failure.node && evaluation.definitions.get(failure.node);
      const finding = describeMismatch(manifest.text, failure, failure, definition);
      if (finding) yield finding;
    }
  },
});
