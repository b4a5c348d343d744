import { describeConflict } from "../../install/conflict-messages.js";
import { originOf } from "../../install/prediction.js";
import { raisePlatform } from "../../edits/raise-platform.js";
import { defineRule } from "../rule.js";
import { predictions } from "./inputs.js";

export const lockedTooNew = defineRule({
  id: "resolve/locked-too-new",
  severity: "warning",
  summary: "A pod that is already in Podfile.lock needs a higher deployment target.",
  explanation:
    "CocoaPods only warns for such a pod, and the build then usually fails. It is common after a plugin was upgraded.",
  example: {
    given: "Maps 2.0.0 needs iOS 16.",
    specs: { Maps: { version: "2.0.0", platforms: { ios: "16.0" } } },
    files: {
      "Podfile.lock": `
        PODS:
          - Maps (2.0.0)

        DEPENDENCIES:
          - Maps
      `,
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
  toolOutput: ["may not be compatible with `{pod}` which has a minimum requirement of"],
  on: predictions,

  *check(prediction) {
    const { resolution, request } = prediction;
    const seen = new Set<string>();
    for (const conflict of resolution.status === "resolved" ? resolution.lockedTooNew : []) {
      const [chain] = conflict.chains;
      const { requested, target } = chain ? originOf(prediction, chain) : {};
      // A local pod's own line has a finding already.
      if (
        !requested ||
        seen.has(conflict.pod) ||
        (requested.pod?.origin.kind === "path" && requested.name === conflict.spec)
      )
        continue;
      seen.add(conflict.pod);
      const fixes = target?.platformLine
        ? raisePlatform(request.podfile.text, target.platformLine, conflict.needed)
        : [];
      yield { at: requested.at, message: describeConflict(conflict), fixes };
    }
  },
});
