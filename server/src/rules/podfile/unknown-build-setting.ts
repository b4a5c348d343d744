import { locate, type Span } from "../../base/text/span.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { settingMeantBy } from "../../schema/build-setting-names.js";
import { installs } from "../hook-inputs.js";
import { defineRule } from "../rule.js";
import { changeTo } from "../suggestions.js";

export const unknownBuildSetting = defineRule({
  id: "podfile/unknown-build-setting",
  severity: "warning",
  summary: "A hook names a build setting that Xcode does not have, but that is very like one that it has.",
  explanation:
    "CocoaPods stores any name, and Xcode takes an unknown one for a variable of your own, so the real setting stays as it was.",
  example: {
    wrong: `
      pod 'Logger'

      post_install do |installer|
        installer.pods_project.build_settings('Debug')['IOS_DEPLOYMENT_TARGET'] = '15.0'
      end
    `,
    right: `
      pod 'Logger'

      post_install do |installer|
        installer.pods_project.build_settings('Debug')['IPHONEOS_DEPLOYMENT_TARGET'] = '15.0'
      end
    `,
  },
  on: installs,

  *check({ manifest: { path, text, evaluation }, hooks }) {
    if (hooks.accesses.length === 0 && !text.includes("build_settings")) return;
    const used = hooks.accesses.flatMap(({ keyAt }) => (keyAt?.path === path ? keyAt.start : []));
    const nodes = walk(evaluation.file.body);
    const keys = new Set([...used, ...nodes.flatMap((node) => keyGivenIn(node)?.start ?? [])]);
    for (const node of nodes) {
      if (node.kind !== "string" || !keys.has(node.start)) continue;
      const [name = ""] = text.slice(node.content.start, node.content.end).split("[");
      const meant = name.includes("#{") ? undefined : settingMeantBy(name);
      // A setting of the user's own is read back somewhere as a variable.
      if (!meant || text.includes(`$(${name})`) || text.includes(`\${${name}}`)) continue;
      const span = { start: node.content.start, end: node.content.start + name.length };
      yield {
        at: locate(path, span),
        message: `Xcode has no build setting named ${name}, so this has no effect. Did you mean ${meant}?`,
        fixes: changeTo(span, meant),
      };
    }
  },
});

/** The key in `build_settings['KEY']`, which counts even where the hook does not reach it. */
function keyGivenIn(node: Node): Span | undefined {
  if (node.kind !== "call" || node.receiver?.kind !== "call") return undefined;
  return node.receiver.name === "build_settings" && node.form === "index" ? node.args[0] : undefined;
}
