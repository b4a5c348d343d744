import { basename } from "pathe";
import { defineRule } from "../rule.js";
import { integrations, nameOfTarget } from "./inputs.js";

/** This is the newest project format that CocoaPods 1.17 knows. */
const LATEST_OBJECT_VERSION = 100;

const pbxproj = (objectVersion: number): string => `
  {
    objectVersion = ${objectVersion};
    objects = {
      A = { isa = PBXNativeTarget; name = App; };
      P = { isa = PBXProject; targets = (A); };
    };
    rootObject = P;
  }
`;

export const newerFormat = defineRule({
  id: "project/newer-format",
  severity: "warning",
  summary: "The Xcode project is in a format newer than CocoaPods knows.",
  example: {
    wrong: { "App.xcodeproj/project.pbxproj": pbxproj(110) },
    right: { "App.xcodeproj/project.pbxproj": pbxproj(77) },
  },
  toolOutput: [
    "Unable to find compatibility version string for object version `{version}`",
    "is higher than the latest supported by xcodeproj",
  ],
  on: integrations,

  *check({ podfile, userTargets }) {
    const user = userTargets.find(({ xcode }) => (xcode.objectVersion?.value ?? 0) > LATEST_OBJECT_VERSION);
    if (!user) return;
    yield {
      at: nameOfTarget(podfile, user.target),
      message: `${basename(user.xcode.path)} has format ${user.xcode.objectVersion?.value}, which CocoaPods does not know. Choose an older Project Format in Xcode.`,
    };
  },
});
