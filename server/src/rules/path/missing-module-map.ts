import { resolve } from "../../base/paths.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";
import { isMissingForGood } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { podFiles } from "./pod-files.js";

export const missingModuleMap = defineRule({
  id: "path/missing-module-map",
  severity: "error",
  summary: "The `module_map` file does not exist, or does not end in `.modulemap`.",
  example: {
    given: "The module map is in the folder `Support`.",
    files: { "Kit/Support/Kit.modulemap": "" },
    wrong: "s.module_map = 'Kit.modulemap'",
    right: "s.module_map = 'Support/Kit.modulemap'",
  },
  toolOutput: [
    "Unable to find the specified module map file",
    "Unexpected file extension for modulemap file",
  ],
  on: podFiles,

  *check({ podspec }, project) {
    for (const { value, at, reach } of assignmentsOf(podspec, "module_map")) {
      if (value.kind !== "string" || reach !== "taken") continue;
      if (isMissingForGood(project, podspec.directory, resolve(podspec.directory, value.text)))
        yield { at, message: `The module map ${value.text} does not exist.` };
      else if (!value.text.endsWith(".modulemap"))
        yield { at, message: `The name of the module map ${value.text} must end in .modulemap.` };
    }
  },
});
