import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "version" };
const podspec = { ...options, path: "/Kit.podspec" };

test("reports a prefix or an operator", () =>
  checkDiagnostics(
    podspec,
    `
Pod::Spec.new do |s|
  s.version = 'v1.0'
#             ^^^^^^ error version/malformed-version: 'v1.0' is not a valid version for the pod. Write just the version, as in '1.0'.
  s.swift_versions = ['5.9', '>= 6']
#                            ^^^^^^ error version/malformed-version: '>= 6' is not a valid version for Swift. Write just the version, as in '6'.
end
`,
  ));

test("drops the v", () =>
  checkFix(podspec, "Pod::Spec.new { |s| s.version = 'v1.0' }", "Pod::Spec.new { |s| s.version = '1.0' }"));

test("accepts prereleases and build metadata", () =>
  checkDiagnostics(podspec, completePodspec("s.version = '1.0.0-beta.1+build.5'")));

test.each(['s.version = "v#{%x(cat VERSION)}"', "s.version = \"1.#{ENV['MINOR']}\""])(
  "is silent on an unknown version: %j",
  (lines) => checkDiagnostics(podspec, completePodspec(lines)),
);
