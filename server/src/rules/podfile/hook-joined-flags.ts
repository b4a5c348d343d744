import { insert, locate } from "../../base/text/span.js";
import { abridged } from "../../base/text/words.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { buildSettingNamed } from "../../schema/build-settings.js";
import { installs } from "../hook-inputs.js";
import { defineRule } from "../rule.js";

export const hookJoinedFlags = defineRule({
  id: "podfile/hook-joined-flags",
  severity: "warning",
  summary:
    "A hook appends to a build setting that is a string, with no space between the old and the new value.",
  explanation: "The two become one word, so both the last flag and the new one are lost.",
  example: {
    wrong: `
      pod 'Logger'

      post_install do |installer|
        installer.pods_project.build_configurations.each do |config|
          config.build_settings['OTHER_SWIFT_FLAGS'] ||= '$(inherited)'
          config.build_settings['OTHER_SWIFT_FLAGS'] << '-DSTAGING'
        end
      end
    `,
    right: `
      pod 'Logger'

      post_install do |installer|
        installer.pods_project.build_configurations.each do |config|
          config.build_settings['OTHER_SWIFT_FLAGS'] ||= '$(inherited)'
          config.build_settings['OTHER_SWIFT_FLAGS'] << ' -DSTAGING'
        end
      end
    `,
  },
  on: installs,

  *check({ manifest: { path, text, evaluation }, hooks }) {
    const unspaced = hooks.accesses.filter(
      ({ action, node, reach, wasString, before, key }) =>
        action === "read" &&
        node &&
        reach === "taken" &&
        wasString &&
        before.kind === "set" &&
        /[\w)}"]$/.test(before.value) &&
        buildSettingNamed(key)?.isList,
    );
    if (unspaced.length === 0) return;
    for (const [setting, added] of walk(evaluation.file.body).map(operandsOfAppend)) {
      const read = unspaced.find(({ node }) => node?.start === setting?.start && node?.end === setting?.end);
      if (read?.before.kind !== "set" || added?.kind !== "string") continue;
      const addition = text.slice(added.content.start, added.content.end);
      if (!/^[-\w$"]/.test(addition) || added.quote === "heredoc") continue;
      const joined = `${read.before.value.split(" ").at(-1)}${addition.split(" ")[0]}`;
      yield {
        at: locate(path, added),
        message: `${read.key} is a string here, so this makes the single word ${abridged(joined)}. Start it with a space.`,
        fixes: [{ title: "Add a space", edits: [insert(added.content.start, " ")] }],
      };
    }
  },
});

function operandsOfAppend(node: Node): (Node | undefined)[] {
  if (node.kind === "assignment" && node.operator === "+") return [node.target, node.value];
  return node.kind === "call" && /^(<<|\+|concat)$/.test(node.name) ? [node.receiver, node.args[0]] : [];
}
