import { describeConflict } from "../../install/explanation.js";
import { originOf } from "../../install/prediction.js";
import { raisePlatform } from "../raise-platform.js";
import { defineRule } from "../rule.js";
import { predictions } from "./subjects.js";

export const lockedTooNew = defineRule({
  id: "resolve/locked-too-new",
  severity: "warning",
  summary: "A pod that is already in Podfile.lock needs a higher deployment target.",
  explanation:
    "CocoaPods only warns for such a pod, and the build then usually fails. It is common after a plugin was upgraded.",
  on: predictions,

  *check(prediction) {
    const { resolution, wishes } = prediction;
    const seen = new Set<string>();
    for (const conflict of resolution.status === "resolved" ? resolution.lockedTooNew : []) {
      const [chain] = conflict.chains;
      const { wish, target } = chain ? originOf(prediction, chain) : {};
      // A local pod's own line has a finding already.
      if (
        !wish ||
        seen.has(conflict.pod) ||
        (wish.pod?.origin.kind === "path" && wish.name === conflict.spec)
      )
        continue;
      seen.add(conflict.pod);
      const fixes = target?.platformLine
        ? raisePlatform(wishes.podfile.text, target.platformLine, conflict.needed)
        : [];
      yield { at: wish.at, message: describeConflict(conflict), fixes };
    }
  },
});
