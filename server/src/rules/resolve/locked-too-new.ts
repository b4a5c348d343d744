import { describeConflict } from "../../install/conflict-messages.js";
import { originOf } from "../../install/prediction.js";
import { groupedBy } from "../../base/groups.js";
import { highestFirst } from "../../install/platform-needs.js";
import { rootName } from "../../manifests/pod-name.js";
import { adviceToRaise, lowPlatformFinding } from "./low-platform.js";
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
    const uses = (resolution.status === "resolved" ? resolution.lockedTooNew : []).flatMap((conflict) => {
      const { requested, target } = conflict.chains[0] ? originOf(prediction, conflict.chains[0]) : {};
      // A local pod's own line has a finding already.
      const isOwnLine = requested?.pod?.origin.kind === "path" && rootName(requested.name) === conflict.pod;
      return requested && target && !isOwnLine ? { conflict, requested, target } : [];
    });
    for (const group of groupedBy(uses, ({ target }) => target.platformLine?.statement).values()) {
      const [highest, ...others] = highestFirst(
        group.map(({ conflict: { pod, version, needed }, requested: { at } }) => {
          return { pod, version, needed, at, package: request.followed?.podspecs.get(pod)?.package };
        }),
      );
      const first = group.find(({ conflict }) => conflict.needed === highest?.needed);
      if (!highest || !first) continue;
      const { conflict, requested, target } = first;
      if (others.length > 0 || requested.script) {
        yield lowPlatformFinding(request, target, [highest, ...others]);
      } else {
        const { fixes } = adviceToRaise(request, target, conflict.needed);
        yield { at: requested.at, message: describeConflict(conflict), fixes };
      }
    }
  },
});
