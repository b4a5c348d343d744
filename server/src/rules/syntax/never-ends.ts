import { runawayIn } from "../../ruby/evaluator/evaluation.js";
import { defineRule } from "../rule.js";
import { anyManifests } from "../inputs.js";

export const neverEnds = defineRule({
  id: "syntax/never-ends",
  severity: "warning",
  summary: "podls gave up evaluating the file: it loops or recurses without end, or builds something huge.",
  explanation:
    "Whatever depends on that code is unknown, and goes unchecked. The limits are far above any real manifest.",
  example: {
    wrong: `
      def shared_pods
        pod 'Logger'
        shared_pods
      end

      shared_pods
    `,
    right: `
      def shared_pods
        pod 'Logger'
      end

      shared_pods
    `,
  },
  toolOutput: ["stack level too deep"],
  on: anyManifests,

  *check({ evaluation }) {
    const failure = runawayIn(evaluation);
    if (failure) yield { at: failure.at, message: `podls gave up here, because ${failure.reason}.` };
  },
});
