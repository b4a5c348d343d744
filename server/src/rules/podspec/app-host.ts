import { textOf } from "../../manifests/statement.js";
import { fullNameOf } from "../../manifests/podspec/attributes.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { addAttribute } from "./add-attribute.js";
import { assignmentsOf, platformsOf } from "../../manifests/podspec/assignments.js";

export const appHost = defineRule({
  id: "podspec/app-host",
  severity: "error",
  summary:
    "`app_host_name` names no app spec, or is set without `requires_app_host` or a dependency on that app spec.",
  example: {
    wrong: `
      s.test_spec do |tests|
        tests.source_files = 'Sources/*.m'
        tests.dependency 'Kit/Demo'
        tests.app_host_name = 'Kit/Demo'
      end
    `,
    right: `
      s.test_spec do |tests|
        tests.source_files = 'Sources/*.m'
        tests.dependency 'Kit/Demo'
        tests.app_host_name = 'Kit/Demo'
        tests.requires_app_host = true
      end
    `,
  },
  toolOutput: [
    "`requires_app_host` must be set to `true` when `app_host_name` is specified",
    "You must explicitly declare a dependency on that app spec",
  ],
  on: podspecs,

  *check(podspec) {
    for (const assignment of podspec.complete ? assignmentsOf(podspec, "app_host_name") : []) {
      const { at, reach, statement } = assignment;
      const host = textOf(assignment);
      const spec = podspec.spec?.find(fullNameOf(assignment.spec) ?? "");
      if (!host || !spec || reach !== "taken") continue;
      if (spec.find(host)?.kind === "library") {
        const message = `${host} is not an app spec, so it cannot host tests. Declare it with app_spec.`;
        yield { at, message, onlyIfUsed: true };
      }
      const platforms = statement.platform ? [statement.platform] : platformsOf(assignment.spec);
      if (!platforms.every((platform) => effectiveValue(spec, "requires_app_host", platform))) {
        const fixes = addAttribute(podspec, assignment.spec, "requires_app_host", { ruby: "true" });
        yield { at, fixes, message: "app_host_name works only with requires_app_host = true." };
      }
      if (!platforms.every((platform) => spec.dependencies(platform).some(({ name }) => name === host))) {
        yield { at, message: `The test spec must also depend on its host. Add dependency '${host}'.` };
      }
    }
  },
});
