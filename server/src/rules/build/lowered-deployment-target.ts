import { groupedBy } from "../../base/groups.js";
import { insert, locate } from "../../base/text/span.js";
import { someOf } from "../../base/text/words.js";
import type { Fix } from "../../edits/fix.js";
import { statementAt } from "../../edits/hook.js";
import { replaceString } from "../../edits/ruby.js";
import { deploymentTargetOf, highestVersion } from "../../hooks/plan/pod-facts.js";
import { type SettingAccess, targetOf } from "../../hooks/settings/table.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { textOf } from "../../ruby/syntax/lines.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { compareSegments, parseVersion } from "../../versions/version.js";
import { installs } from "../hook-inputs.js";
import { defineRule } from "../rule.js";

export const loweredDeploymentTarget = defineRule({
  id: "build/lowered-deployment-target",
  severity: "warning",
  summary: "A hook gives a pod a lower deployment target than its podspec asks for.",
  explanation:
    "Such a hook was usually written to raise old pods, and has since fallen behind. The pod's code may use APIs that the lower version lacks, and then does not compile.",
  example: {
    given: "Charts needs iOS 15.0.",
    specs: {
      Charts: { version: "1.0.0", summary: "Charts.", platforms: { ios: "15.0" }, source_files: "*.m" },
    },
    wrong: `
      pod 'Charts'

      post_install do |installer|
        installer.pods_project.targets.flat_map(&:build_configurations).each do |config|
          config.build_settings['IPHONEOS_DEPLOYMENT_TARGET'] = '13.0'
        end
      end
    `,
    right: `
      pod 'Charts'

      post_install do |installer|
        installer.pods_project.targets.flat_map(&:build_configurations).each do |config|
          config.build_settings['IPHONEOS_DEPLOYMENT_TARGET'] = '15.0'
        end
      end
    `,
  },
  toolOutput: ["is only available in {platform} {version} or newer"],
  on: installs,

  *check({ manifest: podfile, hooks }) {
    const lowerings = hooks.accesses.flatMap((write) => loweringBy(write) ?? []);
    for (const [node, all] of groupedBy(lowerings, ({ write }) => write.node)) {
      const [first] = all;
      const needed = highestVersion(all.map((each) => each.needed));
      if (!first || !node || !needed) continue;
      const pods = [...new Set(all.map(({ podName }) => podName))];
      const demand =
        pods.length === 1 ? `its podspec asks for ${needed}` : `their podspecs ask for up to ${needed}`;
      const wanted =
        highestVersion([needed, ...all.flatMap(({ platformVersion }) => platformVersion ?? [])]) ?? needed;
      yield {
        at: locate(podfile.path, node.kind === "assignment" ? node.value : node),
        message: `This lowers ${first.write.key} to ${first.version} for ${someOf(pods)}, but ${demand}. Set it to ${wanted}, or only ever raise it.`,
        fixes: fixesFor(podfile, node, wanted),
      };
    }
  },
});

function loweringBy(write: SettingAccess) {
  const { action, node, reach, key, after, table } = write;
  const { kind, pod } = targetOf(table)?.parts ?? {};
  if (action !== "write" || !node || reach !== "taken" || after.kind !== "set") return undefined;
  if (
    kind !== "pod" ||
    !pod?.podName ||
    pod.language === "nothing" ||
    key !== pod.platform?.deploymentSetting
  )
    return undefined;
  const [final, needed] = [table.setting(key), deploymentTargetOf(pod)];
  if (final.kind !== "set" || final.value !== after.value || needed === undefined) return undefined;
  const [given, own] = [parseVersion(after.value), parseVersion(needed)];
  if (!given || !own || compareSegments(given, own) >= 0) return undefined;
  return {
    write,
    podName: pod.podName,
    version: after.value,
    needed,
    platformVersion: pod.users[0]?.deploymentTarget,
  };
}

function fixesFor({ text, evaluation }: Podfile, node: Node, wanted: string): Fix[] {
  if (node.kind !== "assignment" || node.operator) return [];
  const { target, value } = node;
  const isLiteral = /^(string|integer|float)$/.test(value.kind);
  const change = isLiteral
    ? [{ title: `Change to ${wanted}`, edits: [replaceString(text, value, wanted)] }]
    : [];
  if (statementAt(text, evaluation.file.body, node.start)?.end !== node.end) return change;
  const condition = ` if Gem::Version.new(${textOf(text, target)}) < Gem::Version.new(${textOf(text, value)})`;
  return [...change, { title: "Only ever raise it", edits: [insert(node.end, condition)] }];
}
