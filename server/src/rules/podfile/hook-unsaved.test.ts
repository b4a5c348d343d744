import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, withPods } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "podfile/hook-unsaved" };

const inUserProject = (lines) =>
  withPods(
    ["Logger"],
    `post_install do |installer|\n  target = installer.aggregate_targets.first.user_targets.first${lines}end\n`,
  );

test("reports a change to the user's project", () =>
  checkDiagnostics(
    options,
    inUserProject(`
  target.build_settings('Debug')['ENABLE_BITCODE'] = 'NO'
                                 ^^^^^^^^^^^^^^^^ warning podfile/hook-unsaved: The change to ENABLE_BITCODE is lost, because nothing saves the project App.xcodeproj afterward. Call save on it.
`),
  ));

test("reports a change to the Pods project after it was written, and one to an xcconfig", () =>
  checkDiagnostics(
    options,
    withPods(
      ["Logger"],
      `
post_integrate do |installer|
  installer.pods_project.build_settings('Debug')['ENABLE_BITCODE'] = 'NO'
                                                 ^^^^^^^^^^^^^^^^ warning podfile/hook-unsaved: … nothing saves the Pods project afterward. Call save on it.
  installer.aggregate_targets.first.xcconfigs['Debug'].attributes['ENABLE_BITCODE'] = 'NO'
                                                                  ^^^^^^^^^^^^^^^^ warning podfile/hook-unsaved: … nothing saves the xcconfig afterward. Call save_as on it.
end
`,
    ),
  ));

test.each([
  "target.build_settings('Debug')['SWIFT_VERSION'] = '5.0'",
  "target.build_settings('Debug')['ENABLE_BITCODE'] = 'NO'; target.project.save",
  "target.build_settings('Debug')['ENABLE_BITCODE'] = 'NO'; target.new_shell_script_build_phase('Lint')",
  "target.build_settings('Debug')['ENABLE_BITCODE'] = 'NO'; `ls`.each(&:save)",
])("is silent on %s", (line) => checkDiagnostics(options, inUserProject(`\n  ${line}\n`)));

test("saves at the end of the hook", () =>
  checkFix(
    options,
    inUserProject("\n  target.deployment_target = '16.0'\n"),
    inUserProject(
      "\n  target.deployment_target = '16.0'\n  installer.aggregate_targets.map(&:user_project).uniq.each(&:save)\n",
    ),
  ));
