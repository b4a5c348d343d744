import { replace } from "../../base/text/span.js";
import { PLATFORMS } from "../../schema/platforms.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { type Assignment, assignmentsOf } from "../../manifests/podspec/assignments.js";

export const misplacedAttribute = defineRule({
  id: "podspec/misplaced-attribute",
  severity: "error",
  summary: "An attribute is set on a kind of spec that cannot have it.",
  example: {
    wrong: "s.deployment_target = '15.0'",
    right: "s.ios.deployment_target = '15.0'",
  },
  toolOutput: [
    "The deployment target can be declared only per platform",
    "Can't set `{attribute}` attribute for subspecs",
    "Attribute `{attribute}` can only be set within test specs",
    "configuration is not currently supported for subspecs",
  ],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(podspec)) {
      const message = problemWith(assignment);
      if (message) yield { at: assignment.statement.at, message };
    }
    for (const { name, platform, at, node } of podspec.statements) {
      if (name !== "deployment_target=" || platform || !podspec.evaluation) continue;
      const fixes = PLATFORMS.filter((each) => each.name === "ios" || each.name === "osx").map((each) => ({
        title: `Set it for ${each.display}`,
        edits: [replace(at, `${each.name}.deployment_target`)],
      }));
      yield {
        at,
        fixes: node ? fixes : [],
        message: "deployment_target needs a platform, as in ios.deployment_target.",
      };
    }
  },
});

function problemWith({ attribute, spec, statement, value }: Assignment): string | undefined {
  const { name, rootOnly, testOnly, notInLibrarySubspecs } = attribute;
  const isFilled = value.kind === "hash" && value.entries.size > 0;
  if (notInLibrarySubspecs && isFilled && spec.parent && spec.kind === "library")
    return `${name} works on the root spec, a test spec or an app spec, but not in a subspec.`;
  if (value.kind === "nil" || statement.platform) return undefined;
  if (rootOnly && spec.parent) return `${name} belongs to the whole pod. Set it on the root spec.`;
  return testOnly && spec.kind !== "test" ? `${name} can be set only inside a test_spec.` : undefined;
}
