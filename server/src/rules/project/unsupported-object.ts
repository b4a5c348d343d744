import { basename } from "pathe";
import { defineRule } from "../rule.js";
import { examplePbxproj } from "./example-pbxproj.js";
import { integrations, nameOfTarget } from "./inputs.js";
import { verdictOn } from "./xcodeproj-gem.js";

export const unsupportedObject = defineRule({
  id: "project/unsupported-object",
  severity: "warning",
  summary: "The Xcode project uses a feature of Xcode that crashes CocoaPods.",
  explanation:
    "This covers synchronized folders and their exceptions, local Swift packages, scripts that are stored as lists, and unknown types of object. It is an error where Gemfile.lock pins an `xcodeproj` that is known to fail.",
  example: {
    wrong: examplePbxproj(100, "PHASE = { isa = PBXShellScriptBuildPhase; shellScript = (date, whoami); };"),
    right: examplePbxproj(77, 'PHASE = { isa = PBXShellScriptBuildPhase; shellScript = "date; whoami"; };'),
  },
  toolOutput: [
    "attempted to initialize an object with unknown ISA `{type}`",
    "[Xcodeproj] Type checking error: got `{type}` for attribute",
  ],
  on: integrations,

  *check({ podfile, xcodeProjects }, project) {
    for (const { xcode, target } of xcodeProjects) {
      for (const obstacle of xcode.obstacles) {
        // CocoaPods saves the project only if it has changed something in it.
        if (obstacle.isOnlyForSaving && xcode.isIntegrated) continue;
        const verdict = verdictOn(project, podfile, basename(xcode.path), obstacle);
        if (verdict) yield { ...verdict, at: nameOfTarget(podfile, target) };
      }
    }
  },
});
