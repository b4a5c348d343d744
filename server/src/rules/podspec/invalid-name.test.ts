import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/invalid-name", path: "/Kit.podspec" };

test("names the character that a spec's name must not have", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.name = 'My Kit'
#        ^^^^^^^^ error podspec/invalid-name: The name My Kit must not contain a space.
s.subspec 'UI/Core'
#         ^^^^^^^^^ error podspec/invalid-name: The name UI/Core must not contain a slash.
s.subspec '.Hidden'
#         ^^^^^^^^^ error podspec/invalid-name: The name .Hidden must not start with a period.
`),
  ));

test("reports a module name that is not an identifier", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.module_name = '3d-kit'
#               ^^^^^^^^ error podspec/invalid-name: The module name 3d-kit may have only letters, digits and underscores, and must not start with a digit.
`),
  ));

test.each(["s.name = 'Kit.Swift+UI-2'", "s.module_name = '_Kit3'"])("accepts valid names: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test.each(['s.name = "My #{%x(cat NAME)}"', 's.module_name = "my-#{%x(cat NAME)}"'])(
  "is silent on an unknown value: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test('offers the fix "Change to my_kit"', () =>
  checkFix(
    options,
    completePodspec("s.module_name = 'my-kit'"),
    completePodspec("s.module_name = 'my_kit'"),
    { title: "Change to my_kit", safe: false },
  ));
