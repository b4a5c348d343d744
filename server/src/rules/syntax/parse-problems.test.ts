import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "syntax" };
const podspec = { ...options, path: "/Kit.podspec" };

test("a broken line gives its syntax error and nothing else", () =>
  checkDiagnostics(
    { only: ["syntax", "version"] },
    `
pod 'A', '^1.0
#        ^^^^^ error syntax/unclosed-string
pod 'B', '^1.0'
#        ^^^^^^ error version/npm-requirement
`,
  ));

test("curly quotes are a warning in a Podfile and an error in a podspec", async () => {
  await checkDiagnostics(
    options,
    `
pod ‘A’
#   ^^^ warning syntax/curly-quotes
`,
  );
  await checkDiagnostics(
    podspec,
    `
name = ‘A’
#      ^^^ error syntax/curly-quotes
`,
  );
});

test("offers the parser's fix", () => checkFix(options, "pod “A”", 'pod "A"'));
