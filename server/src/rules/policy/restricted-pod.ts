import { matchesWildcard } from "../../base/text/wildcard.js";
import { listOf } from "../../base/text/words.js";
import { configurationsOf } from "../../manifests/podfile/pod.js";
import { rootName } from "../../manifests/pod-name.js";
import { textOf } from "../../manifests/statement.js";
import { type Reached, subjectOf } from "../../install/reached-pods.js";
import { defineRule } from "../rule.js";
import { entryFor, policyInput } from "./inputs.js";

export const restrictedPod = defineRule({
  id: "policy/restricted-pod",
  severity: "error",
  summary: "A pod is linked into a target or build configuration that `policy.restricted` does not allow.",
  explanation:
    "CocoaPods does not pass `:configurations` on to a pod's dependencies: each needs a line of its own.",
  example: {
    settings: { policy: { restricted: { Logger: { configurations: ["Debug"] } } } },
    wrong: "pod 'Logger'",
    right: "pod 'Logger', :configurations => ['Debug']",
  },
  on: policyInput,

  *check({ policy, pods }) {
    const keyOf = ({ target, name }: Reached) => `${target.name}\n${rootName(name)}`;
    const withOwnLine = new Set(policy.restricted && pods.filter(({ through }) => !through).map(keyOf));
    for (const pod of pods) {
      const { targets, configurations } = entryFor(policy.restricted, pod.name) ?? {};
      const { name = "" } = pod.target;
      if (targets && !targets.some((pattern) => matchesWildcard(pattern, name))) {
        yield {
          at: pod.requested.at,
          message: `${subjectOf(pod)} is allowed only in ${listOf(targets) || "no target"}, but is linked into ${name}.`,
        };
      }
      if (!configurations) continue;
      // A script's pod may be limited in ways that podls does not see.
      if (pod.through ? withOwnLine.has(keyOf(pod)) : !pod.requested.pod) continue;
      const given =
        !pod.through && pod.requested.pod
          ? configurationsOf(pod.requested.pod).map((each) => textOf(each)?.toLowerCase())
          : [];
      const allowed = configurations.map((each) => each.toLowerCase());
      if (given.length > 0 && given.every((each) => each === undefined || allowed.includes(each))) continue;
      yield {
        at: pod.requested.at,
        message: `${subjectOf(pod)} is allowed only in ${listOf(configurations)} builds. Give it a pod line with :configurations.`,
      };
    }
  },
});
