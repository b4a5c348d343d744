import { resolve } from "../../base/paths.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";
import { isMissingForGood } from "../absent-files.js";
import { isOptionalPart } from "../podspec/optional-part.js";
import { defineRule } from "../rule.js";
import { podFiles } from "./pod-files.js";

export const missingPrefixHeader = defineRule({
  id: "path/missing-prefix-header",
  severity: "error",
  summary: "The `prefix_header_file` does not exist.",
  explanation: "`pod install` crashes. The value is one path from the podspec's folder, and not a pattern.",
  example: {
    given: "The prefix header is in the folder `Support`.",
    files: { "Kit/Support/Kit.pch": "" },
    wrong: "s.prefix_header_file = 'Kit.pch'",
    right: "s.prefix_header_file = 'Support/Kit.pch'",
  },
  toolOutput: ["No such file or directory @ {call} - {path}.pch"],
  on: podFiles,

  *check({ podspec }, project) {
    for (const assignment of assignmentsOf(podspec, "prefix_header_file")) {
      const { value, at, reach } = assignment;
      if (value.kind !== "string" || value.text === "" || reach !== "taken") continue;
      if (!isMissingForGood(project, podspec.directory, resolve(podspec.directory, value.text))) continue;
      const hint = value.text.includes("*") ? " prefix_header_file takes one path, and not a pattern." : "";
      yield {
        at,
        message: `The prefix header ${value.text} does not exist.${hint}`,
        onlyIfUsed: isOptionalPart(assignment),
      };
    }
  },
});
