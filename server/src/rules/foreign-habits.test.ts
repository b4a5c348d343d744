import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../testing/fixture.js";

const options = { only: ["podfile/undefined-name", "podspec/undefined-name"] };

test("gives Ruby's spelling in a Podfile", () =>
  checkDiagnostics(
    options,
    `
console.log(null)
^^^^^^^ error podfile/undefined-name: Ruby has no console.log. Write puts.
            ^^^^ warning podfile/undefined-name: Ruby has no null. Write nil.
`,
  ));

test("gives Ruby's spelling in a podspec", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec" },
    `
Pod::Spec.new { |s| s.requires_arc = YES }
#                                    ^^^ error podspec/undefined-name: Ruby has no YES. Write 'YES' for a build setting, and true elsewhere.
`,
  ));

test("leaves names alone that the file defines", () =>
  checkDiagnostics(options, "YES = 'YES'\npath = Pathname('a')\npath.join(YES)"));

describe("fixes", () => {
  test.each([
    ["a = null", "a = nil"],
    ["a = True", "a = true"],
    ["console.log('a')", "puts('a')"],
    ["a = process.env.CI == '1'", "a = ENV['CI'] == '1'"],
    ["a = process.env['CI']", "a = ENV['CI']"],
    ["a = path.join('a', 'b')", "a = File.join('a', 'b')"],
    ["const a = 1", "a = 1"],
  ])("%j", (before, after) => checkFix(options, before, after));
});
