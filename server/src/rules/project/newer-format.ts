import { basename } from "pathe";
import { defineRule } from "../rule.js";
import { examplePbxproj } from "./example-pbxproj.js";
import { integrations, nameOfTarget } from "./inputs.js";
import { verdictOn } from "./xcodeproj-gem.js";

/** This maps each format in Xcodeproj's table to the first release that has it. The table has gaps. */
const KNOWN_SINCE = new Map([
  [50, "1.5.5"],
  [51, "1.6.0"],
  [52, "1.10.0"],
  [53, "1.16.0"],
  [54, "1.17.0"],
  [55, "1.20.0"],
  [56, "1.22.0"],
  [60, "1.23.0"],
  [63, "1.25.0"],
  [70, "1.28.0"],
  [71, "1.28.0"],
  [77, "1.26.0"],
  [100, "1.28.0"],
]);

/** The formats up to this one predate Xcode 9, and every release in use knows them. */
const LAST_OLD_FORMAT = 48;

export const newerFormat = defineRule({
  id: "project/newer-format",
  severity: "warning",
  summary: "The Xcode project is in a format that CocoaPods does not know.",
  explanation:
    "The `xcodeproj` gem has a table of formats (`objectVersion`), and crashes on any other, even an older one. It is an error where Gemfile.lock pins a release that lacks the format.",
  example: { wrong: examplePbxproj(90), right: examplePbxproj(77) },
  toolOutput: [
    "Unable to find compatibility version string for object version `{version}`",
    "is higher than the latest supported by xcodeproj",
  ],
  on: integrations,

  *check({ podfile, xcodeProjects }, project) {
    // The Pods project gets the oldest format among the user's projects, and only that one is looked up.
    const [oldest] = xcodeProjects.toSorted(
      (a, b) => (a.xcode.objectVersion?.value ?? 0) - (b.xcode.objectVersion?.value ?? 0),
    );
    const format = oldest?.xcode.objectVersion;
    if (!format || format.value <= LAST_OLD_FORMAT) return;
    const verdict = verdictOn(project, podfile, basename(oldest.xcode.path), {
      description: `format ${format.value}`,
      workaround: "choose another Project Format in Xcode",
      since: KNOWN_SINCE.get(format.value),
      location: format.location,
    });
    if (verdict) yield { ...verdict, at: nameOfTarget(podfile, oldest.target) };
  },
});
