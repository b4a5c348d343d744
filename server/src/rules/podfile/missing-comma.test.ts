import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/missing-comma" };

test("shows the joined string", () =>
  checkDiagnostics(
    options,
    `
pod 'A' '1.0'
#   ^^^^^^^^^ warning podfile/missing-comma: A comma is missing, so Ruby reads this as one string: 'A1.0'.
pod 'B', :subspecs => ['Core' 'UI']
#                      ^^^^^^^^^^^ warning podfile/missing-comma: A comma is missing, so Ruby reads this as one string: 'CoreUI'.
`,
  ));

test.each(["pod 'A', '1.0'", "pod 'A', :git => 'https://example.com/' 'a.git'"])(
  "accepts commas, and a URL in pieces: %j",
  (text) => checkDiagnostics(options, text),
);

test("is silent on an unknown value", () => checkDiagnostics(options, "pod %x(cat NAME)"));

test('offers the fix "Add the comma"', () =>
  checkFix(options, "pod 'A' '1.0'", "pod 'A', '1.0'", { title: "Add the comma", safe: false }));
