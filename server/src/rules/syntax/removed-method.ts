import { replace } from "../../base/text/span.js";
import { defineRule } from "../rule.js";
import { failingManifests } from "../inputs.js";

export const removedMethod = defineRule({
  id: "syntax/removed-method",
  severity: "warning",
  summary: "The file calls `File.exists?` or `Dir.exists?`, which Ruby 3.2 removed.",
  explanation: "It works up to Ruby 3.1 and fails from then on. `exist?` works in every version.",
  example: {
    wrong: "pod 'Logger' if File.exists?('Kit/LICENSE')",
    right: "pod 'Logger' if File.exist?('Kit/LICENSE')",
  },
  toolOutput: ["undefined method `exists?' for {class}", "undefined method 'exists?' for class {class}"],
  on: failingManifests,

  *check({ evaluation }) {
    for (const failure of evaluation.failures) {
      if (failure.kind !== "removed-method") continue;
      const { at, node, name, replacement } = failure;
      yield {
        at,
        obsolete: node !== undefined,
        message: `${node ? name : `This runs ${name}, which`} fails from Ruby 3.2 on. Write ${replacement} instead.`,
        fixes: node
          ? [
              {
                title: `Change to ${replacement}`,
                edits: [replace(at, replacement)],
                safe: true,
                breaksNothing: true,
              },
            ]
          : [],
      };
    }
  },
});
