import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { EXPO_AUTOLINKING, npmApp, podspec } from "../../testing/framework-apps.js";

const expoModule = (name: string, lines: string) => ({
  "expo-module.config.json": '{"platforms": ["apple"]}',
  [`ios/${name}.podspec`]: podspec(name, lines),
});

const appWith = (lines: string, files = {}) => ({
  ...npmApp(
    {
      expo: { "scripts/autolinking.rb": EXPO_AUTOLINKING, ...expoModule("Expo", "") },
      "expo-video": expoModule("ExpoVideo", lines),
    },
    files,
  ),
  only: "path/skipped-library",
});

const podfile = (version: string, marker = "") => `require_relative '../node_modules/expo/scripts/autolinking'
platform :ios, ${version}
use_expo_modules!
${marker}`;

test("reports a module that is too new for the app", () =>
  checkDiagnostics(
    appWith("s.platform = :ios, '17.0'"),
    podfile(
      "'16.4'",
      "^^^^^^^^^^^^^^^^^ warning path/skipped-library: expo-video (ExpoVideo) is not linked: it needs iOS 17.0, but the deployment target is 16.4. Raise the platform to 17.0.\n",
    ),
  ));

test("says where Expo's properties set the deployment target", () =>
  checkDiagnostics(
    appWith("s.platform = :ios, '17.0'", {
      "/app/ios/Podfile.properties.json": '{"ios.deploymentTarget": "16.4"}',
    }),
    podfile(
      "JSON.parse(File.read('Podfile.properties.json'))['ios.deploymentTarget']",
      "^^^^^^^^^^^^^^^^^ warning path/skipped-library: …but Podfile.properties.json sets the deployment target to 16.4. Raise it to 17.0 there…\n",
    ),
  ));

test.each(["s.platform = :ios, '16.4'", "s.platform = :osx, '17.0'", "s.platform = :ios, `./minimum.sh`"])(
  "is silent on %s",
  (lines) => checkDiagnostics(appWith(lines), podfile("'16.4'")),
);

test("raises the platform", () =>
  checkFix(appWith("s.platform = :ios, '17.0'"), podfile("'16.4'"), podfile("'17.0'")));
