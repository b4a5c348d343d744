import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "syntax/curly-quotes" };

test("is a warning in a Podfile, which CocoaPods repairs", () =>
  checkDiagnostics(
    options,
    `
pod ‘A’
#   ^^^ warning syntax/curly-quotes: CocoaPods reads curly quotes as straight ones, and warns about them on every run. Use ' or " instead.
`,
  ));

test("is an error in a podspec", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec" },
    `
name = ‘A’
#      ^^^ error syntax/curly-quotes: Ruby does not take curly quotes for quotes. Use ' or " around this text.
`,
  ));

test("accepts them inside a podspec's string", () =>
  checkDiagnostics({ ...options, path: "/Kit.podspec" }, "summary = 'The “best” kit'"));

test('offers the safe fix "Use straight quotes"', () =>
  checkFix(options, "pod “A”", 'pod "A"', { title: "Use straight quotes", safe: true }));
