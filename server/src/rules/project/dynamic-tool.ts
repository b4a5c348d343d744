import { linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { defineRule } from "../rule.js";
import { integrations, nameOfTarget } from "./inputs.js";

export const dynamicTool = defineRule({
  id: "project/dynamic-tool",
  severity: "warning",
  summary: "A command-line tool links its pods as dynamic frameworks.",
  example: {
    files: { "App.xcodeproj": { App: { type: "tool" } } },
    wrong: "use_frameworks!",
    right: "use_frameworks! :linkage => :static",
  },
  toolOutput: ["The Podfile contains command line tool target(s)"],
  on: integrations,

  *check({ podfile, userTargets }) {
    for (const { target, native } of userTargets) {
      const linkage = linkageOf(target);
      if (native.productType !== "tool" || linkage === UNKNOWN || linkage.linkage !== "dynamic") continue;
      yield {
        at: nameOfTarget(podfile, target),
        message: `${native.name} is a command-line tool, so it has no bundle to carry dynamic frameworks. Write use_frameworks! :linkage => :static.`,
      };
    }
  },
});
