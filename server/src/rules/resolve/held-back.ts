import { originOf } from "../../install/prediction.js";
import { defineRule } from "../rule.js";
import { predictions } from "./inputs.js";

export const heldBack = defineRule({
  id: "resolve/held-back",
  severity: "information",
  summary: "The deployment target keeps a pod at an older version than its requirement allows.",
  explanation: "CocoaPods picks the older version without a word.",
  on: predictions,

  *check(prediction) {
    const { resolution } = prediction;
    for (const { pod, version, newest, chain, cause } of resolution.status === "resolved"
      ? resolution.heldBack
      : []) {
      const { requested, target } = originOf(prediction, chain);
      const message = `${pod} stays at ${version}: ${newest} needs ${target?.platform?.display} ${cause.needed}.`;
      if (requested) yield { at: requested.at, message };
    }
  },
});
