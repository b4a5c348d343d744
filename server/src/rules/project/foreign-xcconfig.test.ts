import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const basedOn = (xcconfig, text) => ({
  ...xcodeProject("/App.xcodeproj", { App: { xcconfig } }),
  [`/${xcconfig}`]: text,
});
const options = {
  only: "project/foreign-xcconfig",
  files: basedOn("Debug.xcconfig", "API_HOST = example.com"),
};

test("names the file to include", () =>
  checkDiagnostics(
    options,
    `
target 'App'
#      ^^^^^ warning project/foreign-xcconfig: The Debug configuration of App uses Debug.xcconfig, which does not #include "Pods/Target Support Files/Pods-App/Pods-App.debug.xcconfig".
`,
  ));

test.each([
  ["Debug.xcconfig", '#include "Pods/Target Support Files/Pods-App/Pods-App.debug.xcconfig"'],
  ["Debug.xcconfig", "// @COCOAPODS_SILENCE_WARNINGS@ //"],
  ["Pods-App.debug.xcconfig", "PODS_ROOT = Pods"],
])("accepts %s with %j", (name, text) =>
  checkDiagnostics({ ...options, files: basedOn(name, text) }, "target 'App'"),
);

test("is silent in a Flutter app, whose tools add the include", () =>
  checkDiagnostics(options, "target('App') { flutter_install_all_ios_pods }"));

const GONE = xcodeProject("/App.xcodeproj", { App: { xcconfig: "Gone.xcconfig" } });

test("reports a file that does not exist", () =>
  checkDiagnostics(
    { ...options, files: GONE },
    `
target 'App'
#      ^^^^^ warning project/foreign-xcconfig: The Debug configuration of App uses Gone.xcconfig, which does not exist. Create it with #include "Pods/Target Support Files/Pods-App/Pods-App.debug.xcconfig", or unset it in Xcode.
`,
  ));

test("is silent on a missing file that git ignores", () =>
  checkDiagnostics(
    { ...options, files: { ...GONE, "/.git/HEAD": "", "/.gitignore": "Gone.xcconfig" } },
    "target 'App'",
  ));
