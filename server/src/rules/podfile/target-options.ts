import { truthOf } from "../../manifests/certainty.js";
import { entriesOf, flagOf } from "../../manifests/statement.js";
import { nextLineStart } from "../../ruby/syntax/lines.js";
import { indentationUnit, insertLinesAfter, removeItem } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";
import { callsOf } from "../../manifests/podfile/calls.js";

export const targetOptions = defineRule({
  id: "podfile/target-options",
  severity: "error",
  summary: "`target` is given options, such as `:exclusive`.",
  explanation:
    "It has taken none since CocoaPods 1.0. `inherit! :search_paths` replaces `:exclusive => true`.",
  example: {
    files: { "App.xcodeproj": { App: {}, AppTests: { type: "bundle.unit-test" } } },
    wrong: `
      target 'App' do
        target 'AppTests', :exclusive => true do
        end
      end
    `,
    right: `
      target 'App' do
        target 'AppTests' do
          inherit! :search_paths
        end
      end
    `,
  },
  toolOutput: ["Unsupported options `{options}` for target `{target}`"],
  on: podfiles,

  *check(podfile) {
    const { text } = podfile;
    for (const {
      args: [, options],
      node,
    } of callsOf(podfile, "target")) {
      if (!options || !truthOf(options)) continue;
      const exclusive = entriesOf(options).find(({ name }) => name === "exclusive")?.value;
      const isOn = flagOf(exclusive) === true;
      const call = node?.kind === "call" ? node : undefined;
      const edits = call && options.node ? removeItem(text, call.args, options.node) : [];
      const block =
        call?.block && call.block.end > nextLineStart(text, call.block.start) ? call.block : undefined;
      if (isOn && block)
        edits.push(insertLinesAfter(text, block.start, [`${indentationUnit(text)}inherit! :search_paths`]));
      const title = isOn ? "Use inherit! :search_paths" : "Remove the options";
      yield {
        at: options.at,
        obsolete: exclusive !== undefined,
        message: exclusive
          ? `:exclusive no longer works. ${isOn ? "Write inherit! :search_paths inside the target" : "Leave it out"}.`
          : "target takes one name and no options. Give each target a block of its own.",
        fixes: edits.length > 0 && (!isOn || block) ? [{ title, edits, safe: exclusive !== undefined }] : [],
      };
    }
  },
});
