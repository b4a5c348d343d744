import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Helper: { version: "1.0", dependencies: { Inspector: [] } },
  Inspector: "1.0",
  MockKit: "1.0",
});
const restricted = { "Mock*": { targets: ["*Tests"] }, Inspector: { configurations: ["Debug"] } };
const options = { only: "policy/restricted-pod", files, settings: { policy: { restricted } } };

test("reports a target that is not allowed", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'MockKit'
#   ^^^^^^^^^ error policy/restricted-pod: MockKit is allowed only in *Tests, but is linked into App.
`),
  ));

test("reports a configuration that is not allowed", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Inspector', :configurations => %w[Debug Release]
#   ^^^^^^^^^^^ error policy/restricted-pod: Inspector is allowed only in Debug builds. Give it a pod line with :configurations.
`),
  ));

test("knows that :configurations is not passed on to dependencies", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Helper', :configuration => 'Debug'
#   ^^^^^^^^ error policy/restricted-pod: Inspector, which comes in through Helper, is allowed only in Debug builds. Give it a pod line with :configurations.
`),
  ));

test.each([
  "target('AppTests') { pod 'MockKit' }",
  "pod 'Helper'; pod 'Inspector', :configuration => 'debug'",
])("accepts what the policy allows: %j", (lines) => checkDiagnostics(options, inApp(lines)));

test("is silent on an unknown configuration", () =>
  checkDiagnostics(options, inApp("pod 'Inspector', :configuration => %x(cat CONFIGURATION)")));
