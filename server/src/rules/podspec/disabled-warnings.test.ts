import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/disabled-warnings", path: "/Kit.podspec" };

test("names the flag, in a string or in an array", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.compiler_flags = '-O2 -Wno-comma'
#                  ^^^^^^^^^^^^^^^^ warning podspec/disabled-warnings: The linter does not accept -Wno-comma, or any flag that starts with -Wno.
s.ios.compiler_flags = '-O2', '-Wnonnull'
#                             ^^^^^^^^^^^ warning podspec/disabled-warnings: The linter does not accept -Wnonnull, or any flag that starts with -Wno.
`),
  ));

test.each(["s.compiler_flags = '-Wall -Werror'", "s.compiler_flags = '-DA=-Wno-comma'"])(
  "accepts other flags: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test.each(['s.compiler_flags = "-Wno-#{%x(cat FLAG)}"', "s.compiler_flags = \"-Wno-#{ENV['WARNING']}\""])(
  "is silent on an unknown value: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);
