import type { Pod } from "../../manifests/podfile/index.js";
import { configurationsOf } from "../../manifests/podfile/pod.js";
import { rootName } from "../../manifests/spec/spec.js";
import { textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { repeatedPods } from "./declarations.js";

export const splitConfigurations = defineRule({
  id: "podfile/split-configurations",
  severity: "warning",
  summary: "Subspecs of one pod are limited to different build configurations in one target.",
  explanation:
    "A pod is linked as a whole, so CocoaPods fails unless both lists come to the same configurations.",
  on: repeatedPods,

  *check({ pods }) {
    const listed = (pod: Pod): string =>
      configurationsOf(pod)
        .map((each) => textOf(each)?.toLowerCase())
        .sort()
        .join();
    const limited = pods.filter((pod) => listed(pod) !== "");
    for (const pod of limited) {
      const root = rootName(pod.name ?? "");
      const lines = pod.target.pods.filter(({ name }) => rootName(name ?? "") === root);
      const other = lines.find((each) => each.name !== pod.name && listed(each) !== listed(pod));
      // A name on several lines gets the configurations of them all.
      if (!other || new Set(lines.map(({ name }) => name)).size < lines.length) continue;
      yield {
        at: pod.nameAt,
        message: `${pod.name} and ${other.name} are limited to different configurations. Give all of ${root}'s lines the same.`,
        related: [{ at: other.nameAt, message: "The other line." }],
      };
    }
  },
});
