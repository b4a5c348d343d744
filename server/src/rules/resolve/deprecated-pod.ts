import { abridged } from "../../base/text/words.js";
import { factsOf } from "../../manifests/specification/facts.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { defineRule } from "../rule.js";
import { podTargetsAt, publishedPods } from "./inputs.js";

export const deprecatedPod = defineRule({
  id: "resolve/deprecated-pod",
  severity: "warning",
  summary: "The pod's authors have deprecated the version in use.",
  explanation:
    "CocoaPods warns after each install. For a pod that another one pulls in, and in a podspec, it is information.",
  example: {
    given: "OldLogger is deprecated in favor of Logger.",
    specs: { OldLogger: { version: "0.9.0", deprecated_in_favor_of: "Logger" } },
    wrong: "pod 'OldLogger'",
    right: "pod 'Logger'",
  },
  toolOutput: ["{pod} has been deprecated"],
  on: publishedPods,

  *check({ manifest, uses }, project) {
    for (const use of uses) {
      const notice = noticeOn(use.specOf(use.versionStatus.current)?.spec);
      const severity = manifest.kind === "podfile" ? "warning" : "information";
      if (notice)
        yield {
          at: use.written.name.at,
          severity,
          obsolete: true,
          message: `${use.root} ${notice}.`,
        };
    }
    const targets = manifest.kind === "podfile" ? podTargetsAt(project, manifest.path)?.targets : undefined;
    if (!targets?.length) return;
    const direct = new Set(uses.map(({ root }) => root));
    for (const [, pods] of targets) {
      for (const { name, specs, requested } of pods.values()) {
        const notice = direct.has(name) || requested.name === name ? undefined : noticeOn(specs[0]);
        if (notice)
          yield {
            at: requested.at,
            severity: "information",
            message: `${requested.name} pulls in ${name}, which ${notice}.`,
          };
      }
    }
  },
});

function noticeOn(spec: Spec | undefined): string | undefined {
  if (!spec) return undefined;
  const { deprecated, successor } = factsOf(spec);
  if (!deprecated) return undefined;
  return successor ? `is deprecated in favor of ${abridged(successor, 200)}` : "is deprecated";
}
