import { locate } from "../../base/text/span.js";
import { defineRule } from "../rule.js";
import { comparedLockfiles, RUN_INSTALL, severityOfChange } from "./inputs.js";

export const removedPod = defineRule({
  id: "lock/removed-pod",
  severity: "warning",
  summary: "Podfile.lock lists a pod that the Podfile no longer has.",
  explanation:
    "It stays in the app until `pod install` has run. Pods that a framework's script or a plugin may add do not count. It is an error under `--deployment`.",
  example: {
    given: "`pod install` updates the lockfile.",
    files: { Podfile: "pod 'Logger'" },
    wrong: `
      DEPENDENCIES:
        - Logger
        - Networking
    `,
    right: `
      DEPENDENCIES:
        - Logger
    `,
  },
  toolOutput: ["There were changes to the podfile in deployment mode"],
  on: comparedLockfiles,

  *check({ lockfile, removed }, project) {
    for (const { name, nameSpan } of removed) {
      yield {
        at: locate(lockfile.path, nameSpan),
        severity: severityOfChange(project, lockfile.path, "warning"),
        message: `${name} was removed from the Podfile since the last install. Run pod install.`,
        fixes: [RUN_INSTALL],
      };
    }
  },
});
