import { abridged } from "../../base/text/words.js";
import { type Deprecation, deprecationOf } from "../../catalog/index.js";
import { externalPodsOf } from "../../install/resolvable.js";
import { rootName } from "../../manifests/pod-name.js";
import { podIndexFor } from "../../published/pod-index.js";
import { catalogOptionsFor } from "../../published/sources.js";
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
      const { current } = use.versionStatus;
      const notice = noticeOn(current && use.entry.deprecation(current.text));
      const severity = manifest.kind === "podfile" ? "warning" : "information";
      if (notice)
        yield {
          at: use.written.name.at,
          severity,
          obsolete: true,
          message: `${use.root} ${notice}.`,
        };
    }
    if (manifest.kind !== "podfile") return;
    const targets = podTargetsAt(project, manifest.path)?.targets;
    if (!targets?.length) return;
    const direct = new Set(uses.map(({ root }) => root));
    const external = externalPodsOf(project, manifest.path);
    const podIndex = podIndexFor(project, catalogOptionsFor(project, manifest));
    for (const [, pods] of targets) {
      for (const { name, specs, requested } of pods.values()) {
        const [spec] = specs;
        if (!spec?.version || direct.has(name)) continue;
        const published = external.has(name) ? undefined : podIndex(name).deprecation(spec.version);
        const notice = noticeOn(deprecationOf(spec) ?? published);
        if (!notice) continue;
        const { at, pod } = requested;
        if (pod && rootName(requested.name) === name)
          yield { at, obsolete: true, message: `${name} ${notice}.` };
        else if (requested.name !== name)
          yield {
            at,
            severity: "information",
            message: `${requested.name} pulls in ${name}, which ${notice}.`,
          };
      }
    }
  },
});

function noticeOn(deprecation: Deprecation | undefined): string | undefined {
  if (!deprecation) return undefined;
  const { successor } = deprecation;
  return successor ? `is deprecated in favor of ${abridged(successor, 200)}` : "is deprecated";
}
