import { locate, replace } from "../../base/text/span.js";
import { installOption } from "../../hooks/plan/index.js";
import { textOf } from "../../ruby/syntax/lines.js";
import { nodesAt } from "../../ruby/syntax/walk.js";
import { podfiles } from "../inputs.js";
import { defineRule } from "../rule.js";

const LISTS = /^(targets|native_targets|build_configurations)$/;

export const hookMissesPods = defineRule({
  id: "podfile/hook-misses-pods",
  severity: "warning",
  summary: "A hook looks for the pods in `pods_project`, but each pod has a project of its own.",
  explanation:
    "With `:generate_multiple_pod_projects`, `pods_project` holds only the `Pods-` targets. The hook runs without an error and changes no pod.",
  example: {
    wrong: `
      install! 'cocoapods', :generate_multiple_pod_projects => true
      pod 'Logger'

      post_install do |installer|
        installer.pods_project.targets.each { |target| target.deployment_target = '15.0' }
      end
    `,
    right: `
      install! 'cocoapods', :generate_multiple_pod_projects => true
      pod 'Logger'

      post_install do |installer|
        installer.generated_projects.flat_map(&:targets).each { |target| target.deployment_target = '15.0' }
      end
    `,
  },
  on: podfiles,

  *check(podfile) {
    const { memberUses, text, path, evaluation } = podfile;
    // A hook that goes through the other projects separately means this one alone.
    if (!installOption(podfile, "generate_multiple_pod_projects", false)) return;
    if (text.includes("pod_target_subprojects")) return;
    for (const { name, node, reach } of memberUses) {
      if (node?.kind !== "call" || !LISTS.test(name) || reach === "skipped") continue;
      const { receiver } = node;
      if (receiver?.kind !== "call" || receiver.name !== "pods_project") continue;
      const enclosing = nodesAt(evaluation.file.body, node.start);
      const statement =
        enclosing[enclosing.findLastIndex(({ kind }) => kind === "block" || kind === "def") + 1];
      if (/["'/^]Pods\b|generated_projects/.test(textOf(text, statement ?? node))) continue;
      const span = { start: receiver.nameSpan.start, end: node.nameSpan.end };
      const replacement = `generated_projects.flat_map(&:${name})`;
      yield {
        at: locate(path, span),
        message: `This reaches no pod: with :generate_multiple_pod_projects, each pod is in a project of its own. Use ${replacement}.`,
        fixes: [{ title: `Change to ${replacement}`, edits: [replace(span, replacement)] }],
      };
    }
  },
});
