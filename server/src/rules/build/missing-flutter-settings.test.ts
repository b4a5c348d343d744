import { test } from "vitest";
import { UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const CODE = "missing-flutter-settings";
const HELPER = "flutter_additional_ios_build_settings";
const options = { only: `build/${CODE}` };
const podfile = (rest, platform = "ios") => `require '/flutter/packages/flutter_tools/bin/podhelper'
target 'Runner' do
  flutter_install_all_${platform}_pods __dir__
end
${rest}`;

test("reports a hook that lacks the call", () =>
  checkDiagnostics(
    options,
    podfile(`post_install do |installer|
^^^^^^^^^^^^ warning build/${CODE}: Nothing calls ${HELPER}, so plugins cannot find the engine and fail with "'Flutter/Flutter.h' file not found". Call it for each target in post_install.
  # ${HELPER}(target)
end`),
  ));

test("adds the call for the right platform", () =>
  checkFix(
    options,
    podfile("", "macos"),
    podfile(
      `
post_install do |installer|
  installer.generated_projects.flat_map(&:targets).each do |target|
    flutter_additional_macos_build_settings(target)
  end
end
`,
      "macos",
    ),
  ));

test.each([
  `post_install { |it| it.pods_project.targets.each { |target| ${HELPER}(target) } }`,
  `post_install { |it| it.pods_project.targets.each(&method(:${HELPER})) }`,
  UNREAD_HOOK,
])("is silent on %s", (hook) => checkDiagnostics(options, podfile(hook)));
