import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "syntax/unfinished-line" };

test("reports a comma that nothing follows", () =>
  checkDiagnostics(
    options,
    `
target 'App' do
  pod 'A',
#        ^ error syntax/unfinished-line: Nothing follows this comma, so Ruby reads on into the next line. Remove it, or add what is missing.
end
`,
  ));

test("accepts a line that continues", () => checkDiagnostics(options, "pod 'A',\n  '1.0'"));

test('offers the fix "Remove the comma"', () =>
  checkFix(options, "pod 'A',\npod 'B'", "pod 'A'\npod 'B'", { title: "Remove the comma", safe: false }));
