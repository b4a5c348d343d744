import { defineRule } from "../rule.js";
import { lockedPodfiles, RUN_INSTALL, severityOfChange } from "./inputs.js";

export const addedPod = defineRule({
  id: "lock/added-pod",
  severity: "warning",
  summary: "A pod of the Podfile is not in Podfile.lock.",
  explanation: "The build cannot find it until `pod install` has run. It is an error under `--deployment`.",
  example: {
    given: "`pod install` updates the lockfile.",
    files: {
      Podfile: `
        pod 'Logger'
        pod 'Analytics'
      `,
    },
    wrong: {
      "Podfile.lock": `
        PODS:
          - Logger (1.2.0)

        DEPENDENCIES:
          - Logger
      `,
    },
    right: {
      "Podfile.lock": `
        PODS:
          - Analytics (3.1.0):
            - Logger (~> 1.0)
          - Logger (1.2.0)

        DEPENDENCIES:
          - Analytics
          - Logger
      `,
    },
  },
  toolOutput: ["There were changes to the podfile in deployment mode"],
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
