import { groupedBy } from "../../base/groups.js";
import { insert } from "../../base/text/span.js";
import { abridged, someOf } from "../../base/text/words.js";
import type { Fix } from "../../edits/fix.js";
import { quoted, quoteOf } from "../../edits/ruby.js";
import { Configuration } from "../../hooks/objects/configuration.js";
import { INHERITED, resolveLevels } from "../../hooks/settings/setting.js";
import { type SettingAccess, targetOf } from "../../hooks/settings/table.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { buildSettingNamed } from "../../schema/build-settings.js";
import { installs } from "../hook-inputs.js";
import { defineRule } from "../rule.js";

/** A list of architectures or platforms is replaced on purpose. */
const REPLACED_ON_PURPOSE = /ARCHS|^SUPPORTED_PLATFORMS|^BUILD_VARIANTS/;

export const lostInherited = defineRule({
  id: "build/lost-inherited",
  severity: "warning",
  summary: "A hook assigns a list of macros, flags or search paths without `$(inherited)`.",
  explanation:
    "A value on a target hides the one in its xcconfig file, where CocoaPods puts what the pod needs in order to compile and link. It is only information if no more than CocoaPods' own macros are hidden.",
  example: {
    given: "Charts defines the macro `CHARTS_THREADS=1` for itself.",
    specs: {
      Charts: {
        version: "1.0.0",
        summary: "Charts.",
        platforms: { ios: "15.0" },
        source_files: "*.m",
        pod_target_xcconfig: { GCC_PREPROCESSOR_DEFINITIONS: "CHARTS_THREADS=1" },
      },
    },
    wrong: `
      pod 'Charts'

      post_install do |installer|
        installer.pods_project.targets.flat_map(&:build_configurations).each do |config|
          config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] = ['SHOP=1']
        end
      end
    `,
    right: `
      pod 'Charts'

      post_install do |installer|
        installer.pods_project.targets.flat_map(&:build_configurations).each do |config|
          config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] = ['$(inherited)', 'SHOP=1']
        end
      end
    `,
  },
  on: installs,

  *check({ manifest: { text }, hooks }) {
    const replacing = hooks.accesses.filter(hidesLowerLevels);
    for (const [node, writes] of groupedBy(replacing, (write) => write.node)) {
      const losses = writes.flatMap((write) => lossBy(write) ?? []);
      const serious = losses.filter(({ isSerious }) => isSerious);
      const shown = serious.length > 0 ? serious : losses;
      const [first] = shown;
      if (!first) continue;
      const { key, keyAt, at } = first.write;
      const owners =
        someOf(shown.flatMap(({ write }) => targetOf(write.table)?.parts.name ?? [])) || "the pods";
      yield {
        at: keyAt?.path === at.path ? keyAt : at,
        severity: first.isSerious ? "warning" : "information",
        message: `Without $(inherited), this replaces the ${key} of ${owners}, and ${first.what} lost. Start the value with $(inherited).`,
        fixes: addInherited(text, node),
      };
    }
  },
});

/** An empty value is a way to clear the setting, and a later line may still add `$(inherited)`. */
function hidesLowerLevels({ action, node, reach, key, after, table }: SettingAccess): boolean {
  if (action !== "write" || !node || reach !== "taken" || after.kind !== "set") return false;
  if (!buildSettingNamed(key)?.isList || REPLACED_ON_PURPOSE.test(key) || INHERITED.test(after.value))
    return false;
  const final = table.setting(key);
  return final.kind === "set" && final.value.trim() !== "" && !INHERITED.test(final.value);
}

function lossBy(
  write: SettingAccess,
): { write: SettingAccess; what: string; isSerious: boolean } | undefined {
  const { table, key, before } = write;
  const target = targetOf(table);
  const { kind, pod, aggregate } = target?.parts ?? {};
  const compiles = kind === "pod" ? pod?.language !== "nothing" : kind === "user" && aggregate;
  // Where the user's project hid the lower levels already, `project/overridden-setting` says so.
  const wasHidden = before.kind === "set" && before.setBy === "project" && !INHERITED.test(before.value);
  if (!(table.place instanceof Configuration) || !compiles || wasHidden) return undefined;

  const base = key.replace(/\[.*/s, "");
  const hidden = resolveLevels(table.place.levels.slice(1).map((level) => level.setting(base)));
  const final = table.setting(key);
  if (hidden.kind !== "set" || final.kind !== "set") return undefined;
  const kept = new Set(final.value.split(" "));
  const words = hidden.value.split(" ").filter((word) => word !== "" && !kept.has(word));
  const declared = words.filter((word) => !/^(COCOAPODS=1|DEBUG(=1)?|POD_CONFIGURATION_\w+=1)$/.test(word));
  if (declared.length > 0) return { write, what: `${abridged(declared.join(" "), 60)} is`, isSerious: true };
  if (needsGeneratedValue(write, base))
    return { write, what: "what CocoaPods puts there is", isSerious: true };
  return words.length > 0 ? { write, what: `${words.join(" ")} is`, isSerious: false } : undefined;
}

/** CocoaPods fills these lists with what the target needs to find and link other pods. */
function needsGeneratedValue({ table }: SettingAccess, key: string): boolean {
  const { pod, aggregate } = targetOf(table)?.parts ?? {};
  if (!pod) return key === "OTHER_LDFLAGS" && (aggregate?.request.pods.length ?? 0) > 0;
  const hasDependencies = (pod.needs?.size ?? 0) > 0;
  if (pod.buildType === "static_library")
    return pod.language === "swift"
      ? key === "OTHER_SWIFT_FLAGS" && hasDependencies
      : key === "HEADER_SEARCH_PATHS" && hasDependencies;
  return key === "FRAMEWORK_SEARCH_PATHS" && hasDependencies && pod.buildType !== undefined;
}

function addInherited(text: string, node: Node | undefined): Fix[] {
  const value = node?.kind === "assignment" ? node.value : undefined;
  const first = value?.kind === "array" ? value.items[0] : value;
  if (first?.kind !== "string" || first.quote === "heredoc") return [];
  const isListItem = value?.kind === "array" && first.quote !== "bare";
  const edit = isListItem
    ? insert(first.start, `${quoted("$(inherited)", quoteOf(text, first))}, `)
    : insert(first.content.start, "$(inherited) ");
  return [{ title: "Add $(inherited)", edits: [edit] }];
}
