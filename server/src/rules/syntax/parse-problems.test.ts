import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "syntax" };
const podspec = { ...options, path: "/Kit.podspec" };

test("a broken line gives its syntax error and nothing else", () =>
  checkDiagnostics(
    { only: ["syntax", "version"] },
    `
pod 'A', '^1.0
#        ^^^^^ error syntax/unclosed-string: The string \`'^1.0\` has no closing '.
pod 'B', '^1.0'
#        ^^^^^^ error version/npm-requirement: The requirement '^1.0' for B uses npm's ^, which CocoaPods does not have. Write '~> 1.0'.
`,
  ));

test("curly quotes are a warning in a Podfile and an error in a podspec", async () => {
  await checkDiagnostics(
    options,
    `
pod ‘A’
#   ^^^ warning syntax/curly-quotes: CocoaPods reads curly quotes as straight ones, and warns about them on every run. Use ' or " instead.
`,
  );
  await checkDiagnostics(
    podspec,
    `
name = ‘A’
#      ^^^ error syntax/curly-quotes: Ruby does not take curly quotes for quotes. Use ' or " around this text.
`,
  );
});

test("offers the parser's fix", () => checkFix(options, "pod “A”", 'pod "A"'));
