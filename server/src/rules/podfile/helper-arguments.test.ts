import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { npmApp, reactNativePodfile, REQUIRE_REACT_NATIVE } from "../../testing/framework-apps.js";

const options = { ...npmApp(), only: "podfile/helper-arguments" };
const passing = (args: string) => reactNativePodfile({ inside: `use_react_native!(${args})` });

test("holds a call to the installed script's parameters, also in a hook", () =>
  checkDiagnostics(
    options,
    `
${REQUIRE_REACT_NATIVE}
use_react_native!(:hermes_enable => true)
                  ^^^^^^^^^^^^^^ error podfile/helper-arguments: use_react_native! has no option hermes_enable. Did you mean hermes_enabled?
use_react_native!(:production => true)
                  ^^^^^^^^^^^ error podfile/helper-arguments: use_react_native! has no option production. It takes path and hermes_enabled.
post_install { react_native_post_install }
               ^^^^^^^^^^^^^^^^^^^^^^^^^ error podfile/helper-arguments: react_native_post_install is given 0 arguments, but takes 1.
`,
  ));

test.each(["hermes_enabled: false", "**JSON.parse(`./options.sh`)", ":hermes_enabled => `./hermes.sh`"])(
  "is silent on %s",
  (args) => checkDiagnostics(options, passing(args)),
);

test("renames a misspelled keyword", () =>
  checkFix(options, passing("hermes_enable: true"), passing("hermes_enabled: true")));

test("removes a keyword", () =>
  checkFix(
    options,
    passing("hermes_enabled: true, production: true"),
    passing("hermes_enabled: true"),
    "Remove production",
  ));
