import { insert } from "../../base/text/span.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule } from "../rule.js";
import { describeSource, repeatedPods } from "./declarations.js";

export const differentSources = defineRule({
  id: "podfile/different-sources",
  severity: "error",
  summary: "Two lines get the same pod, or subspecs of it, from different places.",
  explanation: "All targets share one copy of a pod, so every line for it must name exactly the same source.",
  example: {
    wrong: `
      pod 'Networking/Core', :git => 'https://example.com/Networking.git'
      pod 'Networking/Images'
    `,
    right: `
      pod 'Networking/Core', :git => 'https://example.com/Networking.git'
      pod 'Networking/Images', :git => 'https://example.com/Networking.git'
    `,
  },
  toolOutput: ["There are multiple dependencies with different sources for `{pod}`"],
  on: repeatedPods,

  *check({ podfile, pods }) {
    const firsts = new Map<string, Pod>();
    for (const pod of pods) {
      const root = rootName(pod.name ?? "");
      const first = firsts.get(root) ?? pod;
      firsts.set(root, first);
      if (!root || describeSource(first) === describeSource(pod)) continue;
      const [here, there] = [pod, first].map((each) => describeSource(each) || "a spec repo");
      yield {
        at: pod.nameAt,
        message: `${root} comes from ${here} here, but from ${there} on another line. Give every line for ${root} the same source.`,
        related: [{ at: first.nameAt, message: "The other line." }],
        fixes: [...copySource(podfile.text, first, pod), ...copySource(podfile.text, pod, first)],
      };
    }
  },
});

function copySource(text: string, from: Pod, to: Pod): Fix[] {
  const pairs = from.sourceOptions.flatMap(({ pair, value }) =>
    pair && value.node && value.value.literal === value.node ? pair : [],
  );
  const call = to.statement.node;
  const last = call?.kind === "call" && call.args.length === 1 ? call.args[0] : undefined;
  if (!last || pairs.length === 0 || pairs.length < from.sourceOptions.length) return [];
  const options = pairs.map(({ start, end }) => text.slice(start, end)).join(", ");
  return [{ title: `Add ${options} to ${to.name}`, edits: [insert(last.end, `, ${options}`)] }];
}
