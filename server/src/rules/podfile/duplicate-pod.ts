import { textOf } from "../../manifests/statement.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { parseRequirements, printRequirements } from "../../versions/requirement.js";
import { defineRule } from "../rule.js";
import { describeSource, repeatedPods } from "./declarations.js";

export const duplicatePod = defineRule({
  id: "podfile/duplicate-pod",
  severity: "warning",
  summary: "A pod is declared twice with different requirements.",
  explanation: "CocoaPods warns, and picks one version that meets both. Repeating a line exactly is fine.",
  example: {
    wrong: `
      pod 'Logger', '~> 1.0'
      pod 'Logger', '~> 1.2'
    `,
    right: "pod 'Logger', '~> 1.2'",
  },
  toolOutput: ["There are duplicate dependencies on `{pod}`"],
  on: repeatedPods,

  *check({ pods }) {
    const firsts = new Map<string, { pod: Pod; printed: string }>();
    for (const pod of pods) {
      const requirements = parseRequirements(pod.requirements.map(textOf));
      if (!requirements) continue;
      const printed = printRequirements(requirements);
      for (const name of pod.names ?? []) {
        const first = firsts.get(name) ?? { pod, printed };
        firsts.set(name, first);
        if (first.printed === printed || describeSource(first.pod) !== describeSource(pod)) continue;
        yield {
          at: pod.nameAt,
          message: `${name} has the requirement '${printed}' here and '${first.printed}' on another line. Use the same requirement in both.`,
          related: [{ at: first.pod.nameAt, message: "The other line." }],
        };
      }
    }
  },
});
