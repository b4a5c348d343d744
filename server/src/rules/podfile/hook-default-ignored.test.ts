import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration, withPods } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "podfile/hook-default-ignored" };

const onProject = (line) =>
  withPods(
    ["Logger"],
    `post_install do |installer|\ninstaller.pods_project.build_configurations.each do |config|\n${line}\nend\nend\n`,
  );

test("reports a default for what every target has", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Logger"],
      `
config.build_settings['IPHONEOS_DEPLOYMENT_TARGET'] ||= '14.0'
                                                    ^^^^^^^^^^ warning podfile/hook-default-ignored: ||= never assigns 14.0 here, because CocoaPods sets IPHONEOS_DEPLOYMENT_TARGET on every target. Assign it with =.
`,
    ),
  ));

test("reports a second default", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Logger"],
      `
config.build_settings['OTHER_CFLAGS'] ||= ['$(inherited)', '-DA']
config.build_settings['OTHER_CFLAGS'] ||= ['$(inherited)', '-DB']
                                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning podfile/hook-default-ignored: ||= never assigns -DB here, because the hook has set OTHER_CFLAGS already. Add to it instead.
`,
    ),
  ));

test.each([
  "config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] ||= ['$(inherited)']",
  "config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] ||= `cat macros`",
  "config.build_settings['OTHER_CFLAGS'] ||= ['$(inherited)', '-DA']",
])("is silent on %s", (line) => checkDiagnostics(options, onProject(line)));

test("adds to a list", () =>
  checkFix(
    options,
    onProject("config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] ||= ['$(inherited)', 'A=1']"),
    onProject("config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] |= ['$(inherited)', 'A=1']"),
  ));

test("assigns a single value", () =>
  checkFix(
    options,
    onProject("config.build_settings['SWIFT_VERSION'] ||= '4.2'"),
    onProject("config.build_settings['SWIFT_VERSION'] = '4.2'"),
  ));
