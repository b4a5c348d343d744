import { basename } from "pathe";
import { counted } from "../../base/text/words.js";
import { defineRule } from "../rule.js";
import { examplePbxproj } from "./example-pbxproj.js";
import { integrations, nameOfTarget } from "./inputs.js";

const MAX_LINKED = 10;

export const danglingReference = defineRule({
  id: "project/dangling-reference",
  severity: "warning",
  summary: "The Xcode project refers to objects that it does not contain.",
  explanation:
    "A merge usually leaves these behind. CocoaPods warns and drops them, so a file may be missing from its target.",
  example: {
    wrong: examplePbxproj(77, "PHASE = { isa = PBXSourcesBuildPhase; files = (GONE); };"),
    right: examplePbxproj(77, "PHASE = { isa = PBXSourcesBuildPhase; files = (); };"),
  },
  toolOutput: ["attempted to initialize an object with an unknown UUID"],
  on: integrations,

  *check({ podfile, xcodeProjects }) {
    for (const { xcode, target } of xcodeProjects) {
      const references = xcode.danglingReferences;
      if (references.length === 0) continue;
      yield {
        at: nameOfTarget(podfile, target),
        message: `${basename(xcode.path)} has ${counted(references.length, "reference")} to objects that are not in it, as a merge can leave behind. Restore the objects, or remove the references from project.pbxproj.`,
        related: references.slice(0, MAX_LINKED).map((at) => ({ at, message: "No object has this id." })),
      };
    }
  },
});
