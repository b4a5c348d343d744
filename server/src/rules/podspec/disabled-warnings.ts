import { itemsOf, textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";

export const disabledWarnings = defineRule({
  id: "podspec/disabled-warnings",
  severity: "warning",
  summary: "`compiler_flags` turns warnings off.",
  example: {
    wrong: "s.compiler_flags = '-DKIT -Wno-comma'",
    right: "s.compiler_flags = '-DKIT'",
  },
  toolOutput: ["Warnings must not be disabled"],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(podspec, "compiler_flags")) {
      const flagIn = (text = ""): string | undefined =>
        text.split(/\s+/).find((flag) => flag.startsWith("-Wno"));
      const written = itemsOf(assignment).find((each) => flagIn(textOf(each)));
      if (!written) continue;
      const message = `The linter does not accept ${flagIn(textOf(written))}, or any flag that starts with -Wno.`;
      yield { at: written.at, onlyForPublishing: true, message };
    }
  },
});
