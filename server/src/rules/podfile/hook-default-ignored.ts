import { groupedBy } from "../../base/groups.js";
import { locate, replace } from "../../base/text/span.js";
import { abridged } from "../../base/text/words.js";
import { INHERITED, settingText } from "../../hooks/settings/setting.js";
import { type SettingAccess, targetOf } from "../../hooks/settings/table.js";
import type { Evaluation } from "../../ruby/evaluator/evaluation.js";
import { textOf } from "../../ruby/syntax/lines.js";
import type { Assignment, Node } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { buildSettingNamed } from "../../schema/build-settings.js";
import type { Fix } from "../../edits/fix.js";
import { installs } from "../hook-inputs.js";
import { defineRule } from "../rule.js";

export const hookDefaultIgnored = defineRule({
  id: "podfile/hook-default-ignored",
  severity: "warning",
  summary: "A hook gives a build setting a value with `||=`, but the setting always has one already.",
  explanation:
    "`||=` assigns only to what is nil, so the line does nothing. Every generated project has `GCC_PREPROCESSOR_DEFINITIONS`, and every target has a deployment target.",
  example: {
    wrong: `
      pod 'Logger'

      post_install do |installer|
        installer.pods_project.build_configurations.each do |config|
          config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] ||= ['$(inherited)', 'SHOP=1']
        end
      end
    `,
    right: `
      pod 'Logger'

      post_install do |installer|
        installer.pods_project.build_configurations.each do |config|
          config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] |= ['$(inherited)', 'SHOP=1']
        end
      end
    `,
  },
  on: installs,

  *check({ manifest: { path, text, evaluation }, hooks }) {
    if (!text.includes("||=")) return;
    const reached = hooks.accesses.filter(({ node, reach }) => node && reach !== "skipped");
    const readsAt = groupedBy(reached, ({ node }) => `${node?.start} ${node?.end}`);
    for (const node of walk(evaluation.file.body)) {
      if (node.kind !== "assignment" || node.operator !== "||") continue;
      const reads = readsAt.get(`${node.target.start} ${node.target.end}`) ?? [];
      const wanted = textGivenBy(node.value, evaluation)?.replace(INHERITED, "").trim();
      const [first] = reads;
      if (!first || !wanted || !reads.every((read) => keepsOtherValue(read, wanted))) continue;
      yield {
        at: locate(path, {
          start: node.target.end + text.slice(node.target.end).indexOf("||="),
          end: node.value.end,
        }),
        message: `||= never assigns ${abridged(wanted)} here, because ${causeOf(first)}`,
        related:
          first.before.kind === "set" && first.before.at
            ? [{ at: first.before.at, message: "It is set here." }]
            : [],
        fixes: fixesFor(text, node, reads),
      };
    }
  },
});

/** Evaluation keeps no values for plain strings. */
function textGivenBy(node: Node, { file, values }: Evaluation): string | undefined {
  const [value] = values.get(node) ?? [];
  if (value) return settingText(value);
  return node.kind === "string" ? textOf(file.text, node.content) : undefined;
}

/** A default for `SWIFT_VERSION` is meant for pods that name none, and the user's project may hold the value. */
function keepsOtherValue({ before, table, key }: SettingAccess, wanted: string): boolean {
  if (before.kind !== "set" || before.setBy === "project") return false;
  if (key === "SWIFT_VERSION" && targetOf(table)) return false;
  const final = table.setting(key);
  const words = final.kind === "set" ? final.value.split(" ") : undefined;
  return words !== undefined && !wanted.split(" ").every((word) => words.includes(word));
}

function causeOf({ key, before, table }: SettingAccess): string {
  const remedy = buildSettingNamed(key)?.isList ? "Add to it instead." : "Assign it with =.";
  if (before.kind === "set" && before.setBy === "hook") return `the hook has set ${key} already. ${remedy}`;
  return targetOf(table)
    ? `CocoaPods sets ${key} on every target. ${remedy}`
    : `these are a project's configurations, in which CocoaPods always sets ${key}. ${remedy}`;
}

function fixesFor(text: string, node: Assignment, reads: readonly SettingAccess[]): Fix[] {
  const start = text.indexOf("||=", node.target.end);
  const isList = buildSettingNamed(reads[0]?.key ?? "")?.isList === true;
  if (isList && (node.value.kind !== "array" || reads.some(({ wasString }) => wasString))) return [];
  const operator = isList ? "|=" : "=";
  return [
    { title: `Change to ${operator}`, edits: [replace({ start, end: start + "||=".length }, operator)] },
  ];
}
