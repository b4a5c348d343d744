import { textOf } from "../../manifests/statement.js";
import { kindOf } from "../../manifests/certainty.js";
import { asIdentifier } from "../../manifests/podspec/attributes.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeString } from "../suggestions.js";
import { assignmentsOf, certainAttribute } from "../../manifests/podspec/assignments.js";

const PROBLEMS: readonly [RegExp, string][] = [
  [/\//, "contain a slash"],
  [/\s/, "contain a space"],
  [/^\./, "start with a period"],
];

export const invalidName = defineRule({
  id: "podspec/invalid-name",
  severity: "error",
  summary: "The name of a pod, subspec or module has characters that are not allowed.",
  example: {
    wrong: "s.module_name = 'my-kit'",
    right: "s.module_name = 'my_kit'",
  },
  toolOutput: [
    "The module name of a spec should be a valid C99 identifier",
    "The name of a spec should not contain a slash",
    "The name of a spec should not contain whitespace",
    "The name of a spec should not begin with a period",
  ],
  on: podspecs,

  *check(podspec) {
    for (const spec of podspec.specs) {
      const written = certainAttribute(spec, "name");
      const name = textOf(written);
      const problem = PROBLEMS.find(([pattern]) => pattern.test(name ?? ""))?.[1];
      if (written && problem) yield { at: written.at, message: `The name ${name} must not ${problem}.` };
    }
    for (const written of assignmentsOf(podspec, "module_name")) {
      const name = textOf(written);
      if (name === undefined || kindOf(written) !== "string" || /^[a-z_]\w*$/im.test(name)) continue;
      yield {
        at: written.at,
        message: `The module name ${name} may have only letters, digits and underscores, and must not start with a digit.`,
        fixes: changeString(podspec.text, written, asIdentifier(name) || undefined),
      };
    }
  },
});
