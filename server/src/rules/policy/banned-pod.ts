import { abridged } from "../../base/text/words.js";
import { subjectOf } from "../../install/reached-pods.js";
import { defineRule } from "../rule.js";
import { entryFor, policyInput } from "./inputs.js";

export const bannedPod = defineRule({
  id: "policy/banned-pod",
  severity: "error",
  summary: "A pod that `policy.banned` names is used, directly or as a dependency of another pod.",
  example: {
    settings: { policy: { banned: { Analytics: "We collect no usage data." } } },
    wrong: `
      pod 'Logger'
      pod 'Analytics'
    `,
    right: "pod 'Logger'",
  },
  on: policyInput,

  *check({ policy, pods }) {
    for (const pod of pods) {
      const reason = entryFor(policy.banned, pod.name);
      if (reason !== undefined)
        yield {
          at: pod.requested.at,
          message: `${subjectOf(pod)} is banned in this project${reason ? `: ${abridged(reason, 300)}` : "."}`,
        };
    }
  },
});
