import { basename } from "pathe";
import { defineRule } from "../rule.js";
import { integrations, nameOfTarget } from "./inputs.js";

/** The newest that CocoaPods 1.17 knows. */
const LATEST_OBJECT_VERSION = 100;

export const newerFormat = defineRule({
  id: "project/newer-format",
  severity: "warning",
  summary: "The Xcode project is in a format newer than CocoaPods knows.",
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
