import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/misplaced-attribute", path: "/Kit.podspec" };

test("says where the attribute belongs", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.requires_app_host = true
# ^^^^^^^^^^^^^^^^^ error podspec/misplaced-attribute: requires_app_host can be set only inside a test_spec.
s.deployment_target = '15.0'
# ^^^^^^^^^^^^^^^^^ error podspec/misplaced-attribute: deployment_target needs a platform, as in ios.deployment_target.
s.subspec 'Core' do |core|
  core.version = '2.0'
#      ^^^^^^^ error podspec/misplaced-attribute: version belongs to the whole pod. Set it on the root spec.
  core.info_plist = { 'Key' => 'Value' }
#      ^^^^^^^^^^ error podspec/misplaced-attribute: info_plist works on the root spec, a test spec or an app spec, but not in a subspec.
end
`),
  ));

test.each([
  "s.info_plist = { 'Key' => 'Value' }; s.ios.deployment_target = '15.0'",
  "s.test_spec { |t| t.requires_app_host = true; t.scheme = { :code_coverage => true } }",
  "s.subspec('Core') { |core| core.info_plist = {}; core.version = nil }",
  "s.subspec('Core') { |core| core.ios.module_map = 'Core.modulemap' }",
])("accepts attributes where they are allowed: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test("is silent on an unknown value that may be empty", () =>
  checkDiagnostics(
    options,
    completePodspec("s.subspec('Core') { |core| core.info_plist = JSON.parse(%x(cat PLIST)) }"),
  ));

test.each([
  ["Set it for iOS", "s.deployment_target = '15.0'", "s.ios.deployment_target = '15.0'"],
  ["Set it for macOS", "s.deployment_target = '12.0'", "s.osx.deployment_target = '12.0'"],
])("offers the fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: false }),
);
