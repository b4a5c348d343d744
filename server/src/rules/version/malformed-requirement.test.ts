import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "version" };

test("says what the text may have been meant as", () =>
  checkDiagnostics(
    options,
    `
pod 'A', 'https://example.test/a.git'
#        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error version/malformed-requirement: 'https://example.test/a.git' is not a version requirement that CocoaPods accepts for A. A repository goes after :git =>.
pod 'B', ''
#        ^^ error version/malformed-requirement: '' is not a version requirement that CocoaPods accepts for B. Leave it out to allow any version.
`,
  ));

test("is silent on what is unknown or rests on an unset variable", () =>
  checkDiagnostics(
    options,
    `
pod 'A', "~> #{\`cat VERSION\`}"
pod 'B', "~> #{ENV['B_VERSION']}"
v = nil
pod 'C', "~> #{v}" if v
`,
  ));

test("removes a stray dot", () => checkFix(options, "pod 'A', '~> 1..2.'", "pod 'A', '~> 1.2'"));

test("gives advice that fits the mistake", () =>
  checkDiagnostics(
    options,
    `
pod 'A', '1.0 || 2.0'
#        ^^^^^^^^^^^^ error version/malformed-requirement: '1.0 || 2.0' is not a version requirement that CocoaPods accepts for A. There is no “or”: give one range.
pod 'B', :modular_headers
#        ^^^^^^^^^^^^^^^^ error version/malformed-requirement: 'modular_headers' is not a version requirement that CocoaPods accepts for B. If it is an option, give it a value, as in :modular_headers => ….
pod 'C', '../C'
#        ^^^^^^ error version/malformed-requirement: '../C' is not a version requirement that CocoaPods accepts for C. A folder goes after :path =>.
pod 'D', 'newest'
#        ^^^^^^^^ error version/malformed-requirement: 'newest' is not a version requirement that CocoaPods accepts for D. Write a version that starts with a number, after an operator or alone, as in '~> 1.2' or '1.2.3'.
`,
  ));

test("accepts valid requirements", () =>
  checkDiagnostics(options, "pod 'A', '~>1', '!= 1.2.0-beta.1', ' 1.3 '"));

test.each([
  ["Change to '~> 1.2'", "pod 'A', '~> 1,2'", "pod 'A', '~> 1.2'"],
  ["Allow any version", "pod 'A', ''", "pod 'A'"],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
