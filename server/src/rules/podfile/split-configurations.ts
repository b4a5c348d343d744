import { groupedBy } from "../../base/groups.js";
import { isCertainCall } from "../../manifests/certainty.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { configurationsOf } from "../../manifests/podfile/pod.js";
import { rootName } from "../../manifests/pod-name.js";
import { textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { repeatedPods } from "./declarations.js";

export const splitConfigurations = defineRule({
  id: "podfile/split-configurations",
  severity: "warning",
  summary: "Subspecs of one pod are limited to different build configurations in one target.",
  explanation:
    "A pod is linked as a whole, so CocoaPods fails unless both lists amount to the same configurations.",
  example: {
    wrong: `
      pod 'Networking/Core'
      pod 'Networking/Images', :configurations => ['Debug']
    `,
    right: `
      pod 'Networking/Core', :configurations => ['Debug']
      pod 'Networking/Images', :configurations => ['Debug']
    `,
  },
  toolOutput: ["The subspecs of `{pod}` are linked to different build configurations"],
  on: repeatedPods,

  *check({ pods }) {
    const limited = new Set(pods.filter((pod) => listed(pod) !== ""));
    for (const target of new Set([...limited].map((pod) => pod.target))) {
      for (const [root, lines] of groupedBy(target.pods, ({ name }) => rootName(name ?? ""))) {
        if (!lines.every(({ statement }) => isCertainCall(statement))) continue;
        // A name on several lines gets the configurations of them all.
        if (new Set(lines.map(({ name }) => name)).size < lines.length) continue;
        const [first, second] = [...groupedBy(lines, listed).values()].map(([line]) => line);
        if (!first || !second) continue;
        for (const pod of lines.filter((line) => limited.has(line))) {
          const other = listed(pod) === listed(first) ? second : first;
          yield {
            at: pod.nameAt,
            message: `${pod.name} and ${other.name} are limited to different configurations. Give every line for ${root} the same :configurations.`,
            related: [{ at: other.nameAt, message: "The other line." }],
          };
        }
      }
    }
  },
});

function listed(pod: Pod): string {
  return configurationsOf(pod)
    .map((each) => textOf(each)?.toLowerCase())
    .sort()
    .join();
}
