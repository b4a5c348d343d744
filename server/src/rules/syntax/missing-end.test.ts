import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "syntax/missing-end" };

test("finds the open block by its indentation", () =>
  checkDiagnostics(
    options,
    `
target 'App' do
  target 'Tests' do
# ^^^^^^^^^^^^^^^^^ error syntax/missing-end: “target 'Tests' do” is never closed. Add “end” after its last line.
    pod 'A'
end
`,
  ));

test("accepts an if that follows its statement", () => checkDiagnostics(options, "pod 'A' if ENV['A']"));

test('offers the fix "Add the missing end"', () =>
  checkFix(options, "target 'App' do\n  pod 'A'\n", "target 'App' do\n  pod 'A'\nend\n", {
    title: "Add the missing end",
    safe: false,
  }));
