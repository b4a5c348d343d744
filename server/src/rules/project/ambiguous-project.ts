import { listOf } from "../../base/text/words.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { addAboveTargets } from "./add-line.js";
import { integrations, nameOfTarget } from "./inputs.js";

export const ambiguousProject = defineRule({
  id: "project/ambiguous-project",
  severity: "error",
  summary: "There are several Xcode projects next to the Podfile, and no `project` line chooses one.",
  example: {
    files: { "Demo.xcodeproj": { Demo: {} } },
    wrong: "target 'App'",
    right: `
      project 'App.xcodeproj'

      target 'App'
    `,
  },
  toolOutput: ["Could not automatically select an Xcode project"],
  on: integrations,

  *check({ podfile, projects }) {
    const found = projects.find((each) => each.kind === "ambiguous");
    if (!found) return;
    yield {
      at: nameOfTarget(podfile, found.target),
      message: `CocoaPods cannot tell whether ${found.target.name} is in ${listOf(found.names, "or")}. Name one with project.`,
      fixes: found.names.flatMap((name) =>
        addAboveTargets(podfile, `project ${quoted(name, preferredQuote(podfile.text))}`),
      ),
    };
  },
});
