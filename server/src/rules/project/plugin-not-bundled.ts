import { nearestGemfileLock } from "../../manifests/gemfile-lock.js";
import { textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const pluginNotBundled = defineRule({
  id: "project/plugin-not-bundled",
  severity: "warning",
  summary: "The Podfile needs a plugin that Gemfile.lock does not have.",
  explanation:
    "`bundle exec pod install` fails. A CocoaPods outside the bundle works if the gem is installed there.",
  example: {
    files: { Podfile: "plugin 'cocoapods-keys'" },
    wrong: {
      "Gemfile.lock": `
        GEM
          specs:
            cocoapods (1.16.2)
      `,
    },
    right: {
      "Gemfile.lock": `
        GEM
          specs:
            cocoapods (1.16.2)
            cocoapods-keys (2.3.1)
      `,
    },
  },
  toolOutput: ["Your Podfile requires that the plugin `{plugin}` be installed"],
  on: podfiles,

  *check({ directory, directives }, project) {
    for (const { name, args } of directives) {
      const gem = name === "plugin" ? textOf(args[0]) : undefined;
      const gems = gem === undefined ? undefined : nearestGemfileLock(project, directory)?.gems;
      if (!args[0] || gem === undefined || !gems?.has("cocoapods") || gems.has(gem)) continue;
      yield {
        at: args[0].at,
        message: `The plugin ${gem} is not in Gemfile.lock. Add it to the Gemfile and run bundle install.`,
      };
    }
  },
});
