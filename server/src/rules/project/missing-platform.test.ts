import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const options = {
  only: "project/missing-platform",
  files: xcodeProject("/App.xcodeproj", { App: {}, AppTests: {} }),
};
const withSdks = (debug, release) => ({
  ...options,
  files: xcodeProject("/App.xcodeproj", {
    App: { debug: { SDKROOT: debug }, release: { SDKROOT: release } },
  }),
});

test("names the platform that CocoaPods infers, for the outer target only", () =>
  checkDiagnostics(
    options,
    `
target('App') { target 'AppTests' }
#      ^^^^^ warning project/missing-platform: App has no platform line, so CocoaPods takes iOS 15.0 from the Xcode project and warns about it.
`,
  ));

test("is information in a Flutter app", () =>
  checkDiagnostics(
    options,
    `
target('App') { flutter_install_all_ios_pods }
#      ^^^^^ information project/missing-platform: App has no platform line, so CocoaPods takes iOS 15.0 from the Xcode project and warns about it.
`,
  ));

test("is an error where CocoaPods does not read the project", () =>
  checkDiagnostics(
    options,
    `
install! 'cocoapods', :integrate_targets => false
target('App') { pod 'A' }
#      ^^^^^ error project/missing-platform: App needs a platform line, since CocoaPods is told not to read the Xcode project.
target 'AppTests'
`,
  ));

test("is an error where the SDK names no platform", () =>
  checkDiagnostics(
    withSdks("auto", "auto"),
    `
target 'App'
#      ^^^^^ error project/missing-platform: App needs a platform line: its SDKROOT is auto.
`,
  ));

test("is an error where the configurations disagree", () =>
  checkDiagnostics(
    withSdks("iphoneos", "macosx"),
    `
target 'App'
#      ^^^^^ error project/missing-platform: App needs a platform line: its build configurations do not agree on one.
`,
  ));

test("accepts an inherited platform", () => checkDiagnostics(options, "platform :ios\ntarget 'App'"));

test.each(["platform :ios if ENV['IOS']\ntarget 'App'", "platform %x(cat PLATFORM).to_sym\ntarget 'App'"])(
  "is silent where the platform is unknown: %j",
  (text) => checkDiagnostics(options, text),
);

test("offers the fix \"Add platform :ios, '15.0'\"", () =>
  checkFix(options, "target 'App'", "platform :ios, '15.0'\n\ntarget 'App'", {
    title: "Add platform :ios, '15.0'",
    safe: false,
  }));

test("adds no line for all targets where one has its own", () =>
  checkNoFix(options, "target 'App'\ntarget('AppTests') { platform :ios }"));
