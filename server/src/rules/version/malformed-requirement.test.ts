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

test("mends a stray dot", () => checkFix(options, "pod 'A', '~> 1..2.'", "pod 'A', '~> 1.2'"));
