import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "podfile/duplicate-pod" };

test("shows both requirements", () =>
  checkDiagnostics(
    options,
    `
target('App') { pod 'A', '~> 1.0' }
target('Clip') { pod 'A' }
#                    ^^^ warning podfile/duplicate-pod: A has the requirement '>= 0' here and '~> 1.0' on another line. Use the same requirement in both.
`,
  ));

test.each(["pod 'A', '1.0'\npod 'A', '= 1.0'", "pod 'A/Core', '~> 1.0'\npod 'A/UI', '~> 1.2'"])(
  "accepts equal requirements, and different subspecs: %j",
  (text) => checkDiagnostics(options, text),
);

test("leaves lines with different sources to podfile/different-sources", () =>
  checkDiagnostics(options, "pod 'A', '1.0'\npod 'A', :path => 'A'"));

test.each([
  "pod 'A', '1.0'\npod 'A', %x(cat VERSION)",
  "if %x(uname) == 'Darwin' then pod 'A', '1.0' else pod 'A', '2.0' end",
])("is silent where a line or its requirement is unknown: %j", (text) => checkDiagnostics(options, text));
