import { defineRule } from "../rule.js";
import { lockedPodfiles, RUN_INSTALL, severityOfChange } from "./inputs.js";

export const addedPod = defineRule({
  id: "lock/added-pod",
  severity: "warning",
  summary: "A pod of the Podfile is not in Podfile.lock.",
  explanation: "The build cannot find it until `pod install` has run. An error under `--deployment`.",
  on: lockedPodfiles,

  *check({ added }, project) {
    for (const { name, at } of added) {
      yield {
        at,
        severity: severityOfChange(project, at.path, "warning"),
        message: `${name} was added since the last install: Podfile.lock does not list it. Run pod install.`,
        fixes: [RUN_INSTALL],
      };
    }
  },
});
