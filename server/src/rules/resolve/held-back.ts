import { originOf } from "../../install/prediction.js";
import { defineRule } from "../rule.js";
import { predictions } from "./inputs.js";

export const heldBack = defineRule({
  id: "resolve/held-back",
  severity: "information",
  summary: "The deployment target keeps a pod at an older version than its requirement allows.",
  explanation: "CocoaPods silently picks the older version.",
  example: {
    given: "Maps 1.0.0 needs iOS 13, and Maps 2.0.0 needs iOS 16.",
    specs: {
      Maps: [
        { version: "1.0.0", platforms: { ios: "13.0" } },
        { version: "2.0.0", platforms: { ios: "16.0" } },
      ],
    },
    wrong: `
      platform :ios, '15.0'
      pod 'Maps'
    `,
    right: `
      platform :ios, '16.0'
      pod 'Maps'
    `,
  },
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
