import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";

const options = { only: "podfile/target-options" };

test("says what replaces the options", () =>
  checkDiagnostics(
    options,
    `
target 'A', :exclusive => true
#           ^^^^^^^^^^^^^^^^^^ error podfile/target-options: :exclusive no longer works. Write inherit! :search_paths inside the target.
target 'B', :exclusive => false
#           ^^^^^^^^^^^^^^^^^^^ error podfile/target-options: :exclusive no longer works. Leave it out.
target 'C', 'D'
#           ^^^ error podfile/target-options: target takes one name and no options. Give each target a block of its own.
`,
  ));

test("accepts a second argument that is nil", () => checkDiagnostics(options, "target 'A', nil"));

test("is silent on an unknown value", () =>
  checkDiagnostics(options, "target 'A', JSON.parse(%x(cat OPTIONS))"));

test.each([
  [
    "Use inherit! :search_paths",
    "target 'A', :exclusive => true do\nend",
    "target 'A' do\n  inherit! :search_paths\nend",
  ],
  ["Remove the options", "target 'A', :exclusive => false", "target 'A'"],
])("offers the safe fix %j", (title, before, after) =>
  checkFix(options, before, after, { title, safe: true }),
);

test('offers the fix "Remove the options"', () =>
  checkFix(options, "target 'A', {}", "target 'A'", { title: "Remove the options", safe: false }));

test("has no fix for :exclusive without a block to put inherit! into", () =>
  checkNoFix(options, "target 'A', :exclusive => true"));
