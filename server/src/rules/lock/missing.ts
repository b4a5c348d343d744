import { join } from "pathe";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const missingLockfile = defineRule({
  id: "lock/missing",
  severity: "error",
  summary: "Under `--deployment`, there is no Podfile.lock.",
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
