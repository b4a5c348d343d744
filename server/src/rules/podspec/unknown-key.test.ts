import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/unknown-key", path: "/Kit.podspec" };

test("warns about a key of license or scheme, and fails on one of a script phase", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.license = { :type => 'MIT', :url => 'https://example.com' }
#                             ^^^^ warning podspec/unknown-key: license has no key :url.
s.scheme = { :launch_argument => [] }
#            ^^^^^^^^^^^^^^^^ warning podspec/unknown-key: scheme has no key :launch_argument. Did you mean :launch_arguments?
s.script_phase = { name: 'Lint', script: 'lint', shel_path: '/bin/zsh' }
#                                                ^^^^^^^^^ error podspec/unknown-key: script_phases has no key :shel_path. Did you mean :shell_path?
`),
  ));

test("reports the keys of a JSON podspec", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec.json" },
    `
{"name": "Kit", "framework": "UIKit", "sumary": "A kit.", "flavor": "mint"}
#               ^^^^^^^^^^^ warning podspec/unknown-key: CocoaPods does not know the key framework. Did you mean frameworks?
#                                     ^^^^^^^^ warning podspec/unknown-key: CocoaPods does not know the key sumary. Did you mean summary?
#                                                         ^^^^^^^^ warning podspec/unknown-key: CocoaPods does not know the key flavor.
`,
  ));

test("accepts known keys, also as strings", () =>
  checkDiagnostics(options, completePodspec("s.license = { 'type' => 'MIT', :text => 'Free.' }")));

test("accepts the keys that CocoaPods writes into JSON", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec.json" },
    '{"name": "Kit", "swift_version": "5.0", "ios": {"frameworks": "UIKit"}}',
  ));

test("is silent on an unknown key", () =>
  checkDiagnostics(options, completePodspec("s.license = { :type => 'MIT', %x(cat KEY) => 'LICENSE' }")));

test('offers the fix "Change to type"', () =>
  checkFix(
    options,
    completePodspec("s.license = { :typ => 'MIT' }"),
    completePodspec("s.license = { :type => 'MIT' }"),
    { title: "Change to type", safe: false },
  ));

test('offers the fix "Change to "frameworks"" in JSON', () =>
  checkFix({ ...options, path: "/Kit.podspec.json" }, '{"framework": "UIKit"}', '{"frameworks": "UIKit"}', {
    title: 'Change to "frameworks"',
    safe: false,
  }));
