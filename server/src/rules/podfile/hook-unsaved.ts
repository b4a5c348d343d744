import { groupedBy } from "../../base/groups.js";
import { someOf } from "../../base/text/words.js";
import type { Fix } from "../../edits/fix.js";
import { appendToBlock, hookBlocksOf } from "../../edits/hook.js";
import { Configuration } from "../../hooks/objects/configuration.js";
import type { SettingAccess } from "../../hooks/settings/table.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { installs } from "../hook-inputs.js";
import { defineRule } from "../rule.js";

export const hookUnsaved = defineRule({
  id: "podfile/hook-unsaved",
  severity: "warning",
  summary: "A hook changes build settings in a project or xcconfig that nothing saves afterward.",
  explanation:
    "CocoaPods saves the Pods project after `post_install`, but not after `post_integrate`. It saves your own project only when it has changed something there itself, as on the first install.",
  example: {
    wrong: `
      pod 'Logger'

      post_install do |installer|
        project = installer.aggregate_targets.first.user_project
        project.build_settings('Debug')['ONLY_ACTIVE_ARCH'] = 'NO'
      end
    `,
    right: `
      pod 'Logger'

      post_install do |installer|
        project = installer.aggregate_targets.first.user_project
        project.build_settings('Debug')['ONLY_ACTIVE_ARCH'] = 'NO'
        project.save
      end
    `,
  },
  on: installs,

  *check({ manifest: podfile, hooks }) {
    const lost = hooks.unsaved.filter(({ node, reach }) => node && reach === "taken");
    for (const [file, writes] of groupedBy(lost, fileOf)) {
      const [first] = writes;
      if (!first) continue;
      const keys = someOf(writes.map(({ key }) => key));
      const method = first.table.place instanceof Configuration ? "save" : "save_as";
      yield {
        at: first.keyAt?.path === podfile.path ? first.keyAt : first.at,
        message: `The change to ${keys} is lost, because nothing saves ${file} afterward. Call ${method} on it.`,
        fixes: saveAtEnd(podfile, first),
      };
    }
  },
});

function fileOf({ table: { place } }: SettingAccess): string {
  if (!(place instanceof Configuration)) return "the xcconfig";
  return place.owner.project.isGenerated ? "the Pods project" : place.owner.project.description;
}

function saveAtEnd(podfile: Podfile, { hook, table: { place } }: SettingAccess): Fix[] {
  const block = hookBlocksOf(podfile).find(({ name }) => name === hook)?.block;
  const installer = block?.parameters[0]?.name;
  if (!block || !installer || !(place instanceof Configuration)) return [];
  const projects = place.owner.project.isGenerated
    ? "generated_projects"
    : "aggregate_targets.map(&:user_project).uniq";
  const edit = appendToBlock(podfile.text, block, [`${installer}.${projects}.each(&:save)`]);
  return edit ? [{ title: `Save it at the end of ${hook}`, edits: [edit] }] : [];
}
