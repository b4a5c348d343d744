import { listOf } from "../../base/text/words.js";
import { kindOf } from "../../manifests/certainty.js";
import { literalOf, textOf } from "../../manifests/statement.js";
import { PLUGIN_HOOKS } from "../../schema/hooks/index.js";
import { defineRule } from "../rule.js";
import { pluginFiles } from "../inputs.js";
import { changeTo, suggest } from "../suggestions.js";

const RUNNING = PLUGIN_HOOKS.filter(({ neverRuns }) => !neverRuns).map(({ name }) => name);

export const pluginHook = defineRule({
  id: "podfile/plugin-hook",
  severity: "warning",
  summary: "A plugin registers a hook that CocoaPods never runs.",
  explanation: "Hook names are not checked, so a misspelled one is silently ignored.",
  example: {
    wrong: {
      "cocoapods_plugin.rb": `
        Pod::HooksManager.register('cocoapods-report', :postinstall) do |context|
          puts context.sandbox_root
        end
      `,
    },
    right: {
      "cocoapods_plugin.rb": `
        Pod::HooksManager.register('cocoapods-report', :post_install) do |context|
          puts context.sandbox_root
        end
      `,
    },
  },
  on: pluginFiles,

  *check({ registrations }) {
    for (const {
      args: [, hook],
    } of registrations) {
      const name = textOf(hook);
      if (!hook || name === undefined || (RUNNING.includes(name) && kindOf(hook) === "symbol")) continue;
      const meant = RUNNING.includes(name) ? name : suggest(name, RUNNING).meant;
      const literal = literalOf(hook);
      yield {
        at: hook.at,
        message: `CocoaPods never runs this hook. For plugins it runs ${listOf(RUNNING.map((each) => `:${each}`))}, named by a symbol.`,
        fixes: literal ? changeTo(literal, meant && `:${meant}`) : [],
      };
    }
  },
});
