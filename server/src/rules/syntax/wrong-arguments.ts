import { counted } from "../../base/text/words.js";
import { defineRule } from "../rule.js";
import { manifests } from "../inputs.js";

export const wrongArguments = defineRule({
  id: "syntax/wrong-arguments",
  severity: "error",
  summary: "A method that the project defines is called with too few or too many arguments.",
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
  on: manifests,

  *check({ evaluation }) {
    for (const failure of evaluation?.failures ?? []) {
      if (failure.kind !== "wrong-arguments") continue;
      const { at, node, name, given, expected } = failure;
      const definition = node && evaluation?.definitions.get(node);
      yield {
        at,
        message: `${name} is given ${counted(given, "argument")}, but takes ${expected}.`,
        related: definition ? [{ at: definition, message: `${name} is defined here.` }] : [],
      };
    }
  },
});
