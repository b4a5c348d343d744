import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "build/lost-inherited" };

const assign = (value) =>
  inEachConfiguration(["Charts"], `config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] = ${value}`);

test("warns where a pod loses its own macros", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Charts", "Logger"],
      `
config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] = ['SHOP=1']
                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning build/lost-inherited: Without $(inherited), this replaces the GCC_PREPROCESSOR_DEFINITIONS of Charts, and CHARTS_THREADS=1 is lost. Start the value with $(inherited).
`,
    ),
  ));

test("only notes the loss of CocoaPods' macros", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Logger"],
      `
config.build_settings['GCC_PREPROCESSOR_DEFINITIONS'] = ['SHOP=1']
                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ information build/lost-inherited: … of Logger, and … COCOAPODS=1 is lost. …
`,
    ),
  ));

test.each(["['$(inherited)', 'A=1']", "'${inherited} A=1'", "`cat macros`", "''"])(
  "is silent on %s",
  (value) => checkDiagnostics(options, assign(value)),
);

test("is silent where there is nothing to inherit", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(["Charts"], "config.build_settings['WARNING_CFLAGS'] = '-Wall'"),
  ));

test.each([
  ["['A=1']", "['$(inherited)', 'A=1']"],
  ["'A=1'", "'$(inherited) A=1'"],
  ["%w[A=1]", "%w[$(inherited) A=1]"],
])("adds it to %s", (before, after) => checkFix(options, assign(before), assign(after)));
