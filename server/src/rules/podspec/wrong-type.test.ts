import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/wrong-type", path: "/Kit.podspec" };

test("names the types that the attribute takes", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.static_framework = 'true'
#                    ^^^^^^ error podspec/wrong-type: static_framework takes true or false, not a string.
s.pod_target_xcconfig = 'A = 1'
#                       ^^^^^^^ error podspec/wrong-type: pod_target_xcconfig takes a hash, not a string.
s.summary = ['A kit.']
#           ^^^^^^^^^^ error podspec/wrong-type: summary takes a string, not an array.
s.frameworks = :UIKit
#              ^^^^^^ error podspec/wrong-type: frameworks takes a string or an array, not a symbol.
`),
  ));

test("warns about a boolean in quotes for requires_arc", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.requires_arc = 'false'
#                ^^^^^^^ warning podspec/wrong-type: In quotes, 'false' is the name of a file. Write false.
`),
  ));

test.each([
  "s.frameworks = 'UIKit'; s.requires_arc = 'Sources/*'",
  "s.summary = false; s.description = nil",
  "s.ios.frameworks = :UIKit",
])("accepts what the linter lets through: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test("leaves a number as a version to version/unquoted-number", () =>
  checkDiagnostics(options, completePodspec("s.version = 1.0")));

test.each(["s.static_framework = JSON.parse(%x(cat STATIC))", "s.static_framework = ENV['STATIC']"])(
  "is silent on an unknown value: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test.each([
  ["Change to true", "s.static_framework = 'YES'", "s.static_framework = true"],
  ["Change to platform", "s.platforms = :ios, '15.0'", "s.platform = :ios, '15.0'"],
])("offers the safe fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: true }),
);

test('offers the fix "Change to false"', () =>
  checkFix(options, completePodspec("s.requires_arc = 'false'"), completePodspec("s.requires_arc = false"), {
    title: "Change to false",
    safe: false,
  }));
