import { asIdentifier } from "../../manifests/podspec/attributes.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeString } from "../suggestions.js";
import { assignmentsOf, certainAttribute, certainText } from "../../manifests/podspec/assignments.js";

const FAULTS: readonly [RegExp, string][] = [
  [/\//, "contain a slash"],
  [/\s/, "contain a space"],
  [/^\./, "start with a full stop"],
];

export const invalidName = defineRule({
  id: "podspec/invalid-name",
  severity: "error",
  summary: "The name of a pod, subspec or module has characters that are not allowed.",
  on: podspecs,

  *check(podspec) {
    for (const spec of podspec.specs) {
      const written = certainAttribute(spec, "name");
      const name = certainText(written);
      const fault = FAULTS.find(([pattern]) => pattern.test(name ?? ""))?.[1];
      if (written && fault)
        yield { at: written.at, reach: spec.reach, message: `The name ${name} must not ${fault}.` };
    }
    for (const written of assignmentsOf(podspec, "module_name")) {
      const name = certainText(written);
      if (name === undefined || written.value.kind !== "string" || /^[a-z_]\w*$/im.test(name)) continue;
      yield {
        at: written.at,
        reach: written.reach,
        message: `The module name ${name} may have only letters, digits and underscores, and no digit first.`,
        fixes: changeString(podspec.text, written, asIdentifier(name) || undefined),
      };
    }
  },
});
