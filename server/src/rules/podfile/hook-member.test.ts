import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/hook-member" };

test("reports a member that is still nil", () =>
  checkDiagnostics(
    options,
    `
pre_install { |installer| installer.pods_project.targets }
#                                   ^^^^^^^^^^^^ error podfile/hook-member: pods_project is still nil in pre_install. Move this to post_install.
`,
  ));

test("reports members that are gone or private, and likely typos", () =>
  checkDiagnostics(
    options,
    `
post_install do |installer|
  installer.project
#           ^^^^^^^ error podfile/hook-member: installer.project was removed. Write installer.pods_project instead.
  installer.pod_project
#           ^^^^^^^^^^^ warning podfile/hook-member: Installer has no pod_project. Did you mean pods_project?
  installer.pod_targets.each { |target| target.build_configurations }
#                                              ^^^^^^^^^^^^^^^^^^^^ warning podfile/hook-member: PodTarget has no build_configurations to call. Only Xcode targets have build settings. Go through installer.pods_project.targets.
end
`,
  ));

test("reports any unknown member of a plugin's context", () =>
  checkDiagnostics(
    { ...options, path: "/cocoapods_plugin.rb" },
    `
Pod::HooksManager.register('a', :pre_install) { |context| context.pod_targets }
#                                                                 ^^^^^^^^^^^ error podfile/hook-member: PreInstallContext has no pod_targets.
`,
  ));

test.each([
  "post_install { |installer| installer.pods_project.targets }",
  "post_install { |installer| installer.pods_project.targets.each { |target| target.something_new } }",
  "pre_install { |installer| puts installer.pods_project }",
  "post_install { |installer| installer.project if installer.respond_to?(:project) }",
])("accepts members that exist, may exist or are checked first: %j", (text) =>
  checkDiagnostics(options, text),
);

test("accepts the methods of every Ruby object", () =>
  checkDiagnostics(
    { ...options, path: "/cocoapods_plugin.rb" },
    "Pod::HooksManager.register('a', :pre_install) { |context| context.inspect }",
  ));

test("is silent on an unknown receiver", () =>
  checkDiagnostics(options, "post_install { |installer| %x(ls).project }"));

test('offers the safe fix "Change to pods_project"', () =>
  checkFix(options, "post_install { |i| i.project }", "post_install { |i| i.pods_project }", {
    title: "Change to pods_project",
    safe: true,
  }));

test('offers the fix "Change to pods_project"', () =>
  checkFix(options, "post_install { |i| i.pod_project }", "post_install { |i| i.pods_project }", {
    title: "Change to pods_project",
    safe: false,
  }));
