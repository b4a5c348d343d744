import { basename } from "pathe";
import { defineRule } from "../rule.js";
import { integrations, nameOfTarget } from "./inputs.js";

const withChildren = (children: string): Record<string, string> => ({
  "App.xcodeproj/project.pbxproj": `
    {
      objects = {
        PROJECT = { isa = PBXProject; mainGroup = GROUP; targets = (APP); buildConfigurationList = LIST; };
        APP = { isa = PBXNativeTarget; name = App; };
        GROUP = { isa = PBXGroup; children = (${children}); };
        LIST = { isa = XCConfigurationList; buildConfigurations = (DEBUG); };
        DEBUG = { isa = XCBuildConfiguration; name = Debug; baseConfigurationReference = FILE; };
        FILE = { isa = PBXFileReference; path = Debug.xcconfig; sourceTree = "<group>"; };
      };
      rootObject = PROJECT;
    }
  `,
});

export const ungroupedXcconfig = defineRule({
  id: "project/ungrouped-xcconfig",
  severity: "error",
  summary: "A configuration's xcconfig file is in no group of the Xcode project, or in several.",
  explanation:
    "The file's path is relative to its group, so CocoaPods crashes when it looks for the file. A merge usually causes this.",
  example: { wrong: withChildren(""), right: withChildren("FILE") },
  toolOutput: [
    "[Xcodeproj] Consistency issue: no parent for object",
    "[Xcodeproj] Consistency issue: unexpected multiple parents for object",
  ],
  on: integrations,

  *check({ podfile, userTargets }) {
    // One merge often drops the files of all configurations, so each project gets one finding.
    const reported = new Set<unknown>();
    for (const { target, xcode, native } of userTargets) {
      const configuration = [...native.configurations, ...xcode.configurations].find(
        ({ baseXcconfig }) => baseXcconfig?.misplacement,
      );
      const base = configuration?.baseXcconfig;
      if (!base?.misplacement || reported.has(xcode)) continue;
      reported.add(xcode);
      const { name, groupCount } = base.misplacement;
      const advice =
        groupCount === 0
          ? "in no group. In Xcode, add the file to the project and choose it for the configuration again."
          : `in ${groupCount} groups. In project.pbxproj, remove it from all but one.`;
      yield {
        at: nameOfTarget(podfile, target),
        message: `CocoaPods crashes on ${basename(xcode.path)}: the ${configuration?.name} configuration is based on ${name}, which is ${advice}`,
        related: [{ at: base.location, message: "The configuration refers to it here." }],
      };
    }
  },
});
