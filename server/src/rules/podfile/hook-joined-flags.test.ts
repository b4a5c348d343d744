import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "podfile/hook-joined-flags" };

const append = (initial, added) =>
  inEachConfiguration(
    ["Logger"],
    `config.build_settings['OTHER_CFLAGS'] ||= ${initial}\nconfig.build_settings['OTHER_CFLAGS'] << ${added}`,
  );

test("reports flags that run together", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Logger"],
      `
config.build_settings['OTHER_CFLAGS'] ||= '$(inherited)'
config.build_settings['OTHER_CFLAGS'] += '-DA -DB'
                                         ^^^^^^^^^ warning podfile/hook-joined-flags: OTHER_CFLAGS is a string here, so this makes the single word $(inherited)-DA. Start it with a space.
`,
    ),
  ));

test.each([
  ["['$(inherited)']", "'-DA'"],
  ["'$(inherited) '", "'-DA'"],
  ["`cat flags`", "'-DA'"],
])("is silent on %s and %s", (initial, added) => checkDiagnostics(options, append(initial, added)));

test("adds the space", () =>
  checkFix(options, append("'$(inherited)'", "'-DA'"), append("'$(inherited)'", "' -DA'")));
