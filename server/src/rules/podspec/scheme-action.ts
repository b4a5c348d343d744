import { listOf } from "../../base/text/words.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";
import { entriesOf, entryNamed, textOf } from "../../manifests/statement.js";
import { podspecs } from "../inputs.js";
import { defineRule } from "../rule.js";
import { changeKey, suggest } from "../suggestions.js";
import { isOptionalPart } from "./optional-part.js";

const ACTIONS = ["Run", "Test", "Analyze", "Archive"];

export const schemeAction = defineRule({
  id: "podspec/scheme-action",
  severity: "error",
  summary: "A scheme's `:build_configurations` names an action that CocoaPods does not know.",
  explanation: "`pod install` fails. Its message lists the actions in lower case, but they need a capital.",
  example: {
    wrong: "s.scheme = { :build_configurations => { 'run' => 'Debug' } }",
    right: "s.scheme = { :build_configurations => { 'Run' => 'Debug' } }",
  },
  toolOutput: ["{action} is not a valid scheme action"],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(podspec, "scheme")) {
      for (const entry of entriesOf(entryNamed(assignment, "build_configurations")?.value)) {
        const action = textOf(entry.key);
        if (action === undefined || ACTIONS.includes(action)) continue;
        const meant = /^launch$/i.test(action) ? "Run" : suggest(action, ACTIONS).meant;
        yield {
          at: entry.key.at,
          message: `${action} is not a scheme action. Use ${listOf(ACTIONS, "or")}.`,
          fixes: changeKey(podspec.text, entry, meant),
          onlyIfUsed: isOptionalPart(assignment),
        };
      }
    }
  },
});
