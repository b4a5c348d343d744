import type { Project } from "../../base/query/project.js";
import { locate } from "../../base/text/span.js";
import { isSameEverywhere } from "../../manifests/certainty.js";
import { lockedVersion } from "../../manifests/lockfile/index.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { attributeOf } from "../../manifests/podspec/attributes.js";
import { podspecAt } from "../../manifests/podspec/index.js";
import { textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { type Comparison, lockedPodfiles, RUN_INSTALL, severityOfChange } from "./inputs.js";

export const changedPod = defineRule({
  id: "lock/changed-pod",
  severity: "warning",
  summary:
    "Podfile.lock has a pod from another source, or at a version that its line or its local podspec rules out.",
  explanation:
    "The project still builds the old one until `pod install` has run. It is an error under `--deployment`.",
  example: {
    given: "`pod install` updates the lockfile.",
    files: { Podfile: "pod 'Logger', '~> 2.0'" },
    wrong: {
      "Podfile.lock": `
        PODS:
          - Logger (1.2.0)

        DEPENDENCIES:
          - Logger (~> 1.0)
      `,
    },
    right: {
      "Podfile.lock": `
        PODS:
          - Logger (2.0.0)

        DEPENDENCIES:
          - Logger (~> 2.0)
      `,
    },
  },
  toolOutput: ["There were changes to the podfile in deployment mode"],
  on: lockedPodfiles,

  *check(comparison, project) {
    const { podfile, lockfile, added, changed } = comparison;
    const common = { severity: severityOfChange(project, podfile.path, "warning"), fixes: [RUN_INSTALL] };
    for (const { name, at } of changed) {
      const entry = lockfile.dependencies.find((each) => each.name === name);
      const locked = entry?.external ?? lockedVersion(lockfile, name) ?? "no version";
      yield {
        ...common,
        at,
        message: `${name} has changed since the last install: Podfile.lock has it ${entry?.external ? "" : "at "}${locked}. Run pod install.`,
        related: entry
          ? [{ at: locate(lockfile.path, entry.span), message: "The last install recorded this." }]
          : [],
      };
    }
    const reported = new Set([...added, ...changed].map(({ pod }) => pod));
    for (const pod of podfile.pods) {
      const message = reported.has(pod) ? undefined : describeNewVersion(project, comparison, pod);
      if (message) yield { ...common, at: pod.nameAt, message };
    }
  },
});

function describeNewVersion(
  project: Project,
  { podfile, lockfile }: Comparison,
  pod: Pod,
): string | undefined {
  if (pod.origin.kind !== "path" || !isSameEverywhere(pod.statement) || !pod.name) return undefined;
  const locked = lockedVersion(lockfile, pod.name);
  const local = locked === undefined ? undefined : localPodspecOf(project, podfile, pod);
  const root = local?.exists ? podspecAt(project, local.path)?.root : undefined;
  const version = root && attributeOf(root, "version");
  const current = !version?.statement || isSameEverywhere(version.statement) ? textOf(version) : undefined;
  if (current === undefined || current === locked) return undefined;
  return `${pod.name} is now version ${current}, but Podfile.lock has ${locked}. Run pod install.`;
}
