import { join } from "pathe";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const missingLockfile = defineRule({
  id: "lock/missing",
  severity: "error",
  summary: "Under `--deployment`, there is no Podfile.lock.",
  example: {
    settings: { deployment: true },
    wrong: { Podfile: "pod 'Logger'" },
    right: {
      "Podfile.lock": `
        PODS:
          - Logger (2.0.0)

        DEPENDENCIES:
          - Logger
      `,
    },
  },
  toolOutput: ["There were changes to the podfile in deployment mode"],
  on: podfiles,

  *check({ path, directory, pods }, project) {
    const first = pods.find(({ reach }) => reach === "taken");
    if (!first || !project.settings(path).deployment || project.status(join(directory, "Podfile.lock")))
      return;
    yield {
      at: first.nameAt,
      message:
        "pod install --deployment needs a Podfile.lock, and there is none. Run pod install and commit the file.",
    };
  },
});
