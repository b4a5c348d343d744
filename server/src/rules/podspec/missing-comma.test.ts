import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/missing-comma", path: "/Kit.podspec" };

test("shows the joined string", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.frameworks = 'UIKit' 'Foundation'
#              ^^^^^^^^^^^^^^^^^^^^ warning podspec/missing-comma: A comma is missing, so Ruby reads this as one string: 'UIKitFoundation'.
s.dependency 'A' '1.0'
#            ^^^^^^^^^ warning podspec/missing-comma: A comma is missing, so Ruby reads this as one string: 'A1.0'.
`),
  ));

test.each([
  "s.frameworks = 'UIKit', 'Foundation'",
  "s.compiler_flags = '-DA ' '-DB'",
  "s.description = 'Does one thing, ' 'and does it well.'",
])("accepts commas, and flags or prose that are joined on purpose: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test("is silent on an unknown value", () =>
  checkDiagnostics(options, completePodspec("s.frameworks = %x(cat FRAMEWORKS)")));

test('offers the fix "Add the comma"', () =>
  checkFix(
    options,
    completePodspec("s.frameworks = 'UIKit' 'Foundation'"),
    completePodspec("s.frameworks = 'UIKit', 'Foundation'"),
    { title: "Add the comma", safe: false },
  ));
