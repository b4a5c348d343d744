import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "version" };

test("names the habit and the CocoaPods form", () =>
  checkDiagnostics(
    options,
    `
pod 'A', '^1.2'
#        ^^^^^^ error version/npm-requirement: The requirement '^1.2' for A uses npm's ^, which CocoaPods does not have. Write '~> 1.2'.
pod 'B', '1.x'
#        ^^^^^ warning version/npm-requirement: The requirement '1.x' for B is not a wildcard to CocoaPods, but a prerelease with that exact name. Write '~> 1.0'.
pod 'C', '~> 1.2', '!= 1.3'
`,
  ));

test("follows a variable, and is milder in a branch not taken", () =>
  checkDiagnostics(
    options,
    `
version = 'v1.0'
pod 'A', version
#        ^^^^^^^ error version/npm-requirement: The requirement 'v1.0' for A has a v before the number, which CocoaPods rejects. Write '1.0'.
pod 'B', '~1.2' if ENV['CI']
#        ^^^^^^ warning version/npm-requirement: The requirement '~1.2' for B uses npm's ~, where CocoaPods has ~>. Write '~> 1.2.0'.
`,
  ));

test.each([
  ["pod 'A', '*', :modular_headers => true", "pod 'A', :modular_headers => true"],
  ['pod "A", ">= 1, < 2" # why', 'pod "A", ">= 1", "< 2" # why'],
  ["v = '-> 2.1'\npod 'A', v", "v = '~> 2.1'\npod 'A', v"],
  ["v = '*'\npod 'A', v", "v = '>= 0'\npod 'A', v"],
])("fixes %j", (before, after) => checkFix(options, before, after));

test("fixes a JSON podspec", () =>
  checkFix(
    { ...options, path: "/A.podspec.json" },
    '{"dependencies": {"B": ["^1.2"]}}',
    '{"dependencies": {"B": ["~> 1.2"]}}',
  ));

test.each(["pod 'A', \"^#{%x(cat VERSION)}\"", "pod 'A', \"^1#{ENV['MINOR']}\""])(
  "is silent on an unknown requirement: %j",
  (text) => checkDiagnostics(options, text),
);

test("says to leave out a requirement for any version", () =>
  checkDiagnostics(
    options,
    `
pod 'A', 'latest'
#        ^^^^^^^^ error version/npm-requirement: The requirement 'latest' for A is not how CocoaPods says “any version”. Leave the requirement out.
`,
  ));
