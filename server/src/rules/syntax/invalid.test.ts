import { expect, test } from "vitest";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";

const options = { only: "syntax/invalid" };

test("says what is missing", () =>
  checkDiagnostics(
    options,
    `
pod 'A' :modular_headers => true
#   ^^^ error syntax/invalid: A comma is missing between “'A'” and “:modular_headers”.
`,
  ));

test("explains a comment from another language", () =>
  checkDiagnostics(
    options,
    `
// Networking
^^ error syntax/invalid: A comment starts with “#” in Ruby, not with “//”.
`,
  ));

test("accepts valid Ruby that looks similar", () =>
  checkDiagnostics(options, "pod 'A', :git => 'https://example.com/a.git' # Networking"));

test.each([
  ["Add the comma", "pod 'A' :path => 'A'", "pod 'A', :path => 'A'"],
  ["Use #", "// Networking", "# Networking"],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));

test("is the only finding on a broken line", async () => {
  const found = await diagnosticsIn(
    { only: ["syntax", "version"] },
    "pod 'A', '^1.0' :path\npod 'B', '^1.0'\n",
  );
  const isOnSecondLine = ({ at }) => at.start > 21;
  expect(found.filter(({ code }) => code.startsWith("version/")).map(isOnSecondLine)).toEqual([true]);
});
