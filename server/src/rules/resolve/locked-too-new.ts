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
