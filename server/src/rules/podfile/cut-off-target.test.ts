import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";

const options = { only: "podfile/cut-off-target" };

test("names the pods that are not inherited", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'A'
pod 'B'
target('Tests') { platform :ios, '16.0'; pod 'B' }
#                 ^^^^^^^^ warning podfile/cut-off-target: Tests has a platform version that differs from its parent's, so it does not inherit A.
`),
  ));

test("shortens a long list", () =>
  checkDiagnostics(
    options,
    inApp(`
%w[A B C D E].each { |name| pod name }
target('Tests') { platform :ios, '16.0' }
#                 ^^^^^^^^ warning podfile/cut-off-target: Tests has a platform version that differs from its parent's, so it does not inherit A, B, C and 2 more.
`),
  ));

test.each([
  "pod 'A'; target('Tests') { platform :ios, '15' }",
  "pod 'A'; target('Tests') { platform :ios, '16.0'; pod 'A' }",
  "pod 'A'; target('Tests') { platform :ios, '16.0'; inherit! :search_paths }",
  "pod 'A'; target('Watch') { platform :watchos, '8.0' }",
])("accepts a target that loses nothing, or is not meant to inherit: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test("is silent on an unknown version", () =>
  checkDiagnostics(options, inApp("pod 'A'; target('Tests') { platform :ios, %x(cat VERSION) }")));

test('offers the fix "Use the parent\'s platform"', () =>
  checkFix(
    options,
    inApp("pod 'A'\ntarget 'Tests' do\n  platform :ios, '16.0'\nend"),
    inApp("pod 'A'\ntarget 'Tests' do\nend"),
    { title: "Use the parent's platform", safe: false },
  ));
