import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/app-host", path: "/Kit.podspec" };

test("reports a host without requires_app_host", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.test_spec do |t|
  t.dependency 'Kit/App'
  t.app_host_name = 'Kit/App'
#                   ^^^^^^^^^ error podspec/app-host: app_host_name works only with requires_app_host = true.
end
`),
  ));

test("reports a host that the test spec does not depend on", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.test_spec do |t|
  t.requires_app_host = true
  t.dependency 'Kit/Other'
  t.app_host_name = 'Kit/App'
#                   ^^^^^^^^^ error podspec/app-host: The test spec must also depend on its host. Add dependency 'Kit/App'.
end
`),
  ));

test.each([
  "s.test_spec { |t| t.requires_app_host = true; t.dependency 'Kit/App'; t.app_host_name = 'Kit/App' }",
  "s.test_spec { |t| t.ios.requires_app_host = true; t.ios.dependency 'Kit/App'; t.ios.app_host_name = 'Kit/App' }",
])("accepts a host that is set up completely: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test.each([
  "s.test_spec { |t| t.app_host_name = %x(cat HOST) }",
  "s.test_spec { |t| t.requires_app_host = true; t.dependency %x(cat HOST); t.app_host_name = 'Kit/App' }",
  "s.test_spec { |t| t.app_host_name = 'Kit/App' if ENV['HOSTED'] }",
])("is silent on what is unknown: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test('offers the fix "Add t.requires_app_host"', () =>
  checkFix(
    options,
    completePodspec("s.test_spec do |t|\n  t.app_host_name = 'Kit/App'\nend"),
    completePodspec("s.test_spec do |t|\n  t.requires_app_host = true\n  t.app_host_name = 'Kit/App'\nend"),
    { title: "Add t.requires_app_host", safe: false },
  ));

test("reports a host that is a subspec", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.subspec 'App'
s.test_spec do |t|
  t.dependency 'Kit/App'
  t.requires_app_host = true
  t.app_host_name = 'Kit/App'
#                   ^^^^^^^^^ error podspec/app-host: Kit/App is not an app spec, so it cannot host tests. Declare it with app_spec.
end
`),
  ));
