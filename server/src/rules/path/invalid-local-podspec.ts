import { relative } from "pathe";
import { fileKindOf } from "../../base/file-kind.js";
import { cached, type Project } from "../../base/query/project.js";
import { isCertainCall } from "../../manifests/certainty.js";
import { podspecRules } from "../podspec/index.js";
import { defineRule, type Finding, type Rule } from "../rule.js";
import { syntaxRules } from "../syntax/index.js";
import { versionRules } from "../version/index.js";
import { brokenXcframework } from "./broken-xcframework.js";
import { localPods } from "./local-pods.js";
import { malformedFile } from "./malformed-file.js";
import { missingFile } from "./missing-file.js";
import { missingPrefixHeader } from "./missing-prefix-header.js";

const FATAL_RULES = [...syntaxRules, ...podspecRules, ...versionRules, missingFile, malformedFile].filter(
  ({ isLintOnly }) => !isLintOnly,
);

/** These matter only to a `:path` pod, since a `:podspec` pod's files are downloaded. */
const FATAL_FILE_RULES = [brokenXcframework, missingPrefixHeader];

export const invalidLocalPodspec = defineRule({
  id: "path/invalid-local-podspec",
  severity: "error",
  summary: "The podspec of a `:path` or `:podspec` pod has an error.",
  explanation: "`pod install` runs the linter on such a podspec, and stops at any error. Warnings pass.",
  example: {
    files: { Podfile: "pod 'Kit', :path => 'Kit'" },
    wrong: { "Kit/Kit.podspec": "s.libraries = 'libz'" },
    right: { "Kit/Kit.podspec": "s.libraries = 'z'" },
  },
  toolOutput: ["The `{pod}` pod failed to validate due to", "Failed to load '{pod}' podspec"],
  on: localPods,

  *check({ podfile, locals }, project) {
    const seen = new Set<string>();
    for (const { pod, file: local } of locals) {
      if (!local.exists || !isCertainCall(pod.statement) || seen.has(local.path)) continue;
      seen.add(local.path);
      const aboutFiles = pod.origin.kind === "path" ? errorsAboutFilesIn(project, local.path) : [];
      const errors = [...errorsIn(project, local.path), ...aboutFiles];
      if (!errors[0]) continue;
      const more = errors.length > 1 ? ` It has ${errors.length} errors in all.` : "";
      yield {
        at: pod.nameAt,
        message: `pod install will reject ${pod.name} because of ${relative(podfile.directory, local.path)}: ${errors[0].message}${more}`,
        related: errors.map(({ at, message }) => ({ at, message })),
      };
    }
  },
});

export const errorsIn = cached((project, path) => errorsOf(project, path, FATAL_RULES));

const errorsAboutFilesIn = cached((project, path) => errorsOf(project, path, FATAL_FILE_RULES));

function errorsOf(project: Project, path: string, rules: readonly Rule[]): Finding[] {
  const kind = fileKindOf(path);
  return rules
    .filter(({ kinds }) => kind && kinds.includes(kind))
    .flatMap((rule) =>
      [...rule.run(project, path)].filter(
        ({ severity = rule.severity, onlyIfUsed }) => severity === "error" && !onlyIfUsed,
      ),
    );
}
