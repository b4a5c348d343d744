import { matchesWildcard } from "../../base/wildcard.js";
import { listOf } from "../../base/words.js";
import { configurationsOf } from "../../manifests/podfile/pod.js";
import { textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { entryFor, governedPodfiles, subjectOf } from "./subjects.js";

export const restrictedPod = defineRule({
  id: "policy/restricted-pod",
  severity: "error",
  summary: "A pod reaches a target or build configuration that `policy.restricted` keeps it from.",
  explanation:
    "CocoaPods does not pass `:configurations` on to a pod's dependencies: each needs a line of its own.",
  on: governedPodfiles,

  *check({ policy, pods }) {
    for (const pod of pods) {
      const { targets, configurations } = entryFor(policy.restricted, pod.name) ?? {};
      const { name = "" } = pod.target;
      if (targets && !targets.some((pattern) => matchesWildcard(pattern, name))) {
        yield {
          at: pod.wish.at,
          message: `${subjectOf(pod)} is allowed only in ${listOf(targets) || "no target"}, but reaches ${name}.`,
        };
      }
      if (!configurations) continue;
      const own = pods.filter(
        (other) =>
          other.target === pod.target && other.chain.length === 1 && other.chain[0] === pod.chain.at(-1),
      );
      // A script's pod may be limited in ways that podls does not see.
      if ((pod.chain.length > 1 && own.length > 0) || (pod.chain.length === 1 && !pod.wish.pod)) continue;
      const given =
        pod.chain.length === 1 && pod.wish.pod
          ? configurationsOf(pod.wish.pod).map((each) => textOf(each)?.toLowerCase())
          : [];
      const allowed = configurations.map((each) => each.toLowerCase());
      if (given.length > 0 && given.every((each) => each === undefined || allowed.includes(each))) continue;
      yield {
        at: pod.wish.at,
        message: `${subjectOf(pod)} is allowed only in ${listOf(configurations)} builds. Give it a pod line with :configurations.`,
      };
    }
  },
});
