import { basename, dirname, join, relative } from "pathe";
import { closestWord, listOf } from "../../base/text/words.js";
import { confinedTo } from "../../base/trust/confined.js";
import { xcodeProjectsIn } from "../../install/xcode-targets.js";
import { literalOf } from "../../manifests/statement.js";
import { replaceString } from "../../edits/ruby.js";
import { aboutMissingPath } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { hasGenerator } from "./generators.js";
import { integrations } from "./inputs.js";

export const missingProject = defineRule({
  id: "project/missing-project",
  severity: "error",
  summary: "The Xcode project that `project` names does not exist.",
  explanation:
    "It is only information where XcodeGen or Tuist has yet to generate it, or where git ignores it.",
  example: {
    wrong: "project 'OldName.xcodeproj'",
    right: "project 'App.xcodeproj'",
  },
  toolOutput: ["Unable to find the Xcode project `{path}` for the target `{target}`"],
  on: integrations,

  *check({ podfile, projects }, unconfined) {
    const { directory, text, scripts, evaluation } = podfile;
    const project = confinedTo(unconfined, directory);
    for (const found of projects) {
      if (found.kind !== "missing" || evaluation.changesFiles) continue;
      const folders = [...new Set([dirname(found.path), directory])];
      const near = folders.flatMap((folder) =>
        xcodeProjectsIn(project, folder).map((name) => relative(directory, join(folder, name))),
      );
      // A framework's template names its project; without the rest of the app there is nothing to judge.
      if (near.length === 0 && scripts.length > 0) continue;
      const isGenerated = hasGenerator(project, folders);
      const meant = near.length === 1 ? near[0] : closestWord(basename(found.path), near);
      const literal = literalOf(found.written);
      const advice = isGenerated
        ? " Generate it before pod install."
        : near.length > 0
          ? ` Found ${listOf(near)}.`
          : "";
      yield* aboutMissingPath(unconfined, found.path, {
        at: found.written.at,
        severity: isGenerated ? "information" : "error",
        message: `There is no Xcode project at ${relative(directory, found.path)}.${advice}`,
        fixes:
          meant && literal
            ? [{ title: `Change to ${meant}`, edits: [replaceString(text, literal, meant)] }]
            : [],
      });
    }
  },
});
