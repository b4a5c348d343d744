import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/outer-variable", path: "/Kit.podspec" };

test("is a warning only where the parent's source files are replaced", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.subspec 'Core' do |core|
  s.source_files = 'Core/*'
# ^ warning podspec/outer-variable: s is the spec that contains Core, so this source_files is not set on the subspec alone. Did you mean core?
  s.ios.source_files = 'iOS/*'
# ^ information podspec/outer-variable: s is the spec that contains Core, so this source_files is not set on the subspec alone. Did you mean core?
  s.dependency 'A'
# ^ information podspec/outer-variable: s is the spec that contains Core, so this dependency is not set on the subspec alone. Did you mean core?
end
`),
  ));

test.each([
  "s.subspec('Core') { |core| core.source_files = 'Core/*' }",
  "s.subspec('Core') { |s| s.source_files = 'Core/*' }",
  "s.subspec('Core') { |core| s.default_subspec = 'Core' }",
])("accepts the block's own variable, and attributes that only the root has: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test("is silent on an unknown receiver", () =>
  checkDiagnostics(
    options,
    completePodspec("s.subspec('Core') { |core| shared_spec.source_files = 'Core/*' }"),
  ));

test('offers the fix "Change to core"', () =>
  checkFix(
    options,
    completePodspec("s.subspec('Core') { |core| s.frameworks = 'UIKit' }"),
    completePodspec("s.subspec('Core') { |core| core.frameworks = 'UIKit' }"),
    { title: "Change to core", safe: false },
  ));
