import { basename, dirname, join } from "pathe";
import { confinedTo } from "../../base/trust/confined.js";
import { aboutMissingPath } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { examplePbxproj } from "./example-pbxproj.js";
import { hasGenerator } from "./generators.js";
import { integrations, nameOfTarget } from "./inputs.js";

export const unreadableProject = defineRule({
  id: "project/unreadable-project",
  severity: "error",
  summary: "The Xcode project's `project.pbxproj` has a merge conflict, is damaged or is missing.",
  explanation:
    "A missing file is only information where XcodeGen or Tuist has yet to generate it, or where git ignores it.",
  example: {
    wrong: {
      "App.xcodeproj/project.pbxproj": `
        {
        <<<<<<< HEAD
          objectVersion = 77;
        =======
          objectVersion = 56;
        >>>>>>> main
        }
      `,
    },
    right: examplePbxproj(77),
  },
  toolOutput: [
    "project.pbxproj` is in a merge conflict",
    "project.pbxproj` doesn't exist",
    "Nanaimo::Reader::ParseError",
    "[Xcodeproj] Unable to find a root object in",
  ],
  on: integrations,

  *check({ podfile, projects }, project) {
    if (podfile.evaluation.changesFiles) return;
    const confined = confinedTo(project, podfile.directory);
    const reported = new Set<string>();
    for (const found of projects) {
      if (found.kind !== "unreadable" || reported.has(found.path)) continue;
      const { path, fault, reason, location, target } = found;
      reported.add(path);
      const at = nameOfTarget(podfile, target);
      const message = `CocoaPods cannot open ${basename(path)}: its ${reason}.`;
      const related = location && [{ at: location, message: "The problem is here." }];
      if (fault === "conflict") yield { at, related, message: `${message} Finish the merge.` };
      if (fault === "damaged")
        yield { at, related, message: `${message} Repair it, or restore it from version control.` };
      const file = join(path, "project.pbxproj");
      // A link to a private folder must look the same whether or not its target exists.
      if (fault !== "missing" || confined.isPrivate(file)) continue;
      if (hasGenerator(confined, [dirname(path), podfile.directory]))
        yield { at, severity: "information", message: `${message} Generate it before pod install.` };
      else yield* aboutMissingPath(project, file, { at, message });
    }
  },
});
