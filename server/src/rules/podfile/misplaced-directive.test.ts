import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/misplaced-directive" };

test("says where the directive belongs", () =>
  checkDiagnostics(
    options,
    `
inherit! :none
^^^^^^^^ error podfile/misplaced-directive: inherit! works only inside a target block.
target('App') { install! 'cocoapods' }
#               ^^^^^^^^ error podfile/misplaced-directive: install! applies to the whole Podfile. Move it out of the target.
abstract_target('Shared') { script_phase name: 'Lint', script: 'lint' }
#                           ^^^^^^^^^^^^ error podfile/misplaced-directive: script_phase does not work in an abstract target. Move it into each target inside.
target('Base') { abstract!; inherit! :none }
#                           ^^^^^^^^ error podfile/misplaced-directive: inherit! does not work in an abstract target. Move it into each target inside.
`,
  ));

test.each([
  "install! 'cocoapods'; target('App') { inherit! :none; script_phase name: 'Lint', script: 'lint' }",
  "target('Base') { inherit! :none; abstract! }",
])("accepts directives in their place: %j", (text) => checkDiagnostics(options, text));

test("is silent in a method whose target is unknown", () =>
  checkDiagnostics(options, "def test_settings; inherit! :search_paths; end"));

test('offers the fix "Remove the line"', () =>
  checkFix(options, "inherit! :none\npod 'A'", "pod 'A'", { title: "Remove the line", safe: false }));
