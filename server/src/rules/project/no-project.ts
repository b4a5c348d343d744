import { join } from "pathe";
import { confinedTo } from "../../base/trust/confined.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import { xcodeProjectsIn } from "../../install/xcode-targets.js";
import { defineRule } from "../rule.js";
import { addAboveTargets } from "./add-line.js";
import { hasGenerator } from "./generators.js";
import { integrations, nameOfTarget } from "./inputs.js";

export const noProject = defineRule({
  id: "project/no-project",
  severity: "information",
  summary: "There is no Xcode project next to the Podfile, and no `project` line names one.",
  explanation:
    "`pod install` fails unless a setup step generates the project first. A Podfile with no folder beside it is taken for a template, and is not reported.",
  example: {
    given: "The Xcode project is in the folder `Xcode`.",
    files: { "Demo/Xcode/Demo.xcodeproj": { Demo: {} } },
    wrong: { "Demo/Podfile": "target 'Demo'" },
    right: {
      "Demo/Podfile": `
        project 'Xcode/Demo.xcodeproj'

        target 'Demo'
      `,
    },
  },
  toolOutput: ["Could not automatically select an Xcode project"],
  on: integrations,

  *check({ podfile, projects }, unconfined) {
    const { directory, text, scripts, evaluation } = podfile;
    const found = projects.find(({ kind }) => kind === "none");
    // A framework's tools create the project, as may the Podfile's own code.
    if (!found || scripts.length > 0 || evaluation.changesFiles) return;
    const project = confinedTo(unconfined, directory);
    const folders = project
      .list(directory)
      .filter(({ name, kind }) => kind === "directory" && !/^(\.|Pods$)/.test(name));
    if (folders.length === 0) return;
    const below = folders.flatMap(({ name }) =>
      xcodeProjectsIn(project, join(directory, name)).map((each) => `${name}/${each}`),
    );
    const advice = hasGenerator(project, [directory]) ? "Generate it first." : "Name one with project.";
    yield {
      at: nameOfTarget(podfile, found.target),
      message: `The Podfile's folder has no Xcode project, so pod install cannot find ${found.target.name ?? "the target"}. ${advice}`,
      fixes: below.flatMap((path) =>
        addAboveTargets(podfile, `project ${quoted(path, preferredQuote(text))}`),
      ),
    };
  },
});
