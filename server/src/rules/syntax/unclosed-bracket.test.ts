import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "syntax/unclosed-bracket" };

test("marks the bracket", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :subspecs => ['Core'
#                     ^ error syntax/unclosed-bracket: The “[” in “pod 'A', :subspecs => [” is never closed. Add “]”.
pod 'B'
`,
  ));

test("accepts brackets over several lines", () =>
  checkDiagnostics(options, "pod 'A', :subspecs => [\n  'Core',\n]"));

test('offers the fix "Add the missing ]"', () =>
  checkFix(options, "pod 'A', :subspecs => ['Core'\n", "pod 'A', :subspecs => ['Core']\n", {
    title: "Add the missing ]",
    safe: false,
  }));
