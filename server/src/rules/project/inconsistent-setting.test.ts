import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const options = { only: "project/inconsistent-setting" };
const having = (debug, release, xcconfig) => ({
  ...options,
  files: xcodeProject("/App.xcodeproj", { App: { debug, release, xcconfig } }),
});

test("names the values", () =>
  checkDiagnostics(
    having({ SWIFT_VERSION: "6.0", ARCHS: "arm64" }, { SWIFT_VERSION: "5.0", ARCHS: "x86_64" }),
    `
target 'App'
#      ^^^^^ error project/inconsistent-setting: The build configurations of App set ARCHS to arm64 and x86_64. CocoaPods needs the same value in all of them.
#      ^^^^^ error project/inconsistent-setting: The build configurations of App set SWIFT_VERSION to 6.0 and 5.0. CocoaPods needs the same value in all of them.
`,
  ));

test("counts an unset Swift version as a value", () =>
  checkDiagnostics(
    having({ SWIFT_VERSION: "5.0" }),
    `
target 'App'
#      ^^^^^ error project/inconsistent-setting: The build configurations of App set SWIFT_VERSION to 5.0 and nothing. CocoaPods needs the same value in all of them.
`,
  ));

test("accepts equal values", () =>
  checkDiagnostics(having({ SWIFT_VERSION: "5.0" }, { SWIFT_VERSION: "5.0" }), "target 'App'"));

test("is silent where an xcconfig file that cannot be read may set the version", () =>
  checkDiagnostics(having({}, { SWIFT_VERSION: "5.0" }, "Gone.xcconfig"), "target 'App'"));
