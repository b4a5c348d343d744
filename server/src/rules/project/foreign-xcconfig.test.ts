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

test("is silent where the file cannot be read", () =>
  checkDiagnostics(
    { ...options, files: xcodeProject("/App.xcodeproj", { App: { xcconfig: "Gone.xcconfig" } }) },
    "target 'App'",
  ));
