import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "syntax/unclosed-string" };

test("marks the string, and goes on with the next line", () =>
  checkDiagnostics(
    { only: ["syntax", "version"] },
    `
pod 'A', '^1.0
#        ^^^^^ error syntax/unclosed-string: The string “'^1.0” has no closing '.
pod 'B', '^1.0'
#        ^^^^^^ error version/npm-requirement: The requirement '^1.0' for B uses npm's ^, which CocoaPods does not have. Write '~> 1.0'.
`,
  ));

test.each(["note = 'one\ntwo'", "note = 'it\\'s'"])(
  "accepts a string of several lines, and an escaped quote: %j",
  (text) => checkDiagnostics(options, text),
);

test.each([
  ["Add the closing '", "pod 'A', '1.0\n", "pod 'A', '1.0'\n"],
  ['Close with "', "pod \"A'\n", 'pod "A"\n'],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
