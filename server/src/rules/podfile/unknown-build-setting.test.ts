import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "podfile/unknown-build-setting" };

test("reports a near miss and a guess, also where the hook does not get", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Logger"],
      `
settings = config.build_settings
settings['ENABLE_BIT_CODE'] = 'NO'
          ^^^^^^^^^^^^^^^ warning podfile/unknown-build-setting: Xcode has no build setting named ENABLE_BIT_CODE, so this has no effect. Did you mean ENABLE_BITCODE?
config.build_settings['MACOS_DEPLOYMENT_TARGET'] = '12.0' if target.name == 'Absent'
                       ^^^^^^^^^^^^^^^^^^^^^^^ warning podfile/unknown-build-setting: … Did you mean MACOSX_DEPLOYMENT_TARGET?
`,
    ),
  ));

test.each([
  "config.build_settings['MTL_OPTIMIZATION_LEVEL'] = 's'",
  "config.build_settings['SHOP_API_HOST'] = 'example.com'",
  "config.build_settings[`cat key`] = 'NO'",
  "config.build_settings['MY_SWIFT_VERSION'] = '5.0'\nconfig.build_settings['SWIFT_VERSION'] = '$(MY_SWIFT_VERSION)'",
])("is silent on %s", (lines) => checkDiagnostics(options, inEachConfiguration(["Logger"], lines)));

test("corrects the name and keeps the condition", () =>
  checkFix(
    options,
    inEachConfiguration(["Logger"], "config.build_settings['EXCLUDE_ARCHS[sdk=iphonesimulator*]'] = 'i386'"),
    inEachConfiguration(["Logger"], "config.build_settings['EXCLUDED_ARCHS[sdk=iphonesimulator*]'] = 'i386'"),
  ));
