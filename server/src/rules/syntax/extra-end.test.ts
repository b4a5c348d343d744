import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "syntax/extra-end" };

test("blames the line that lacks do", () =>
  checkDiagnostics(
    options,
    `
target 'App'
^^^^^^^^^^^^ error syntax/extra-end: “target 'App'” needs “do” to open its block.
  pod 'A'
end
`,
  ));

test("reports an end that closes nothing", () =>
  checkDiagnostics(
    options,
    `
pod 'A'
end
^^^ error syntax/extra-end: This “end” has no block to close. Remove it, or add the “do” that it belongs to.
`,
  ));

test("accepts end in a string or as a key", () =>
  checkDiagnostics(options, "pod 'A', :tag => 'end'; range = { end: 1 }"));

test.each([
  ["Add do", "target 'App'\n  pod 'A'\nend", "target 'App' do\n  pod 'A'\nend"],
  ["Remove the extra end", "pod 'A'\nend\n", "pod 'A'\n"],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
