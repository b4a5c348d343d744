import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "path/bundle-identifier", path: "/Kit.podspec", files: { "/Sources/Kit.m": "" } };

test("names the setting to use", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.info_plist = { 'CFBundleIdentifier' => 'a.b' }
#                ^^^^^^^^^^^^^^^^^^^^ warning path/bundle-identifier: CocoaPods warns about CFBundleIdentifier in info_plist on every install. Set PRODUCT_BUNDLE_IDENTIFIER in pod_target_xcconfig instead.
`),
  ));

test.each([
  "s.app_spec { |app| app.info_plist = { 'CFBundleIdentifier' => 'a.b' } }",
  "s.source_files = 'Sources/*.h'\ns.info_plist = { 'CFBundleIdentifier' => 'a.b' }",
  "s.info_plist = { 'CFBundleIdentifier' => ENV['ID'] }",
])("is silent on %j", (lines) => checkDiagnostics(options, completePodspec(lines)));
