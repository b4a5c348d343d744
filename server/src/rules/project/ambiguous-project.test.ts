import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const files = {
  ...xcodeProject("/App.xcodeproj", { App: {} }),
  ...xcodeProject("/Demo.xcodeproj", { App: {} }),
};
const options = { only: "project/ambiguous-project", files };

test("names the projects", () =>
  checkDiagnostics(
    options,
    `
target 'App'
#      ^^^^^ error project/ambiguous-project: CocoaPods cannot tell whether App is in App.xcodeproj or Demo.xcodeproj. Name one with project.
`,
  ));

test.each(["project 'App'\ntarget 'App'", "install! 'cocoapods', :integrate_targets => false\ntarget 'App'"])(
  "accepts a Podfile that chooses one, or does not integrate: %j",
  (text) => checkDiagnostics(options, text),
);

test("accepts a single project", () =>
  checkDiagnostics({ ...options, files: xcodeProject("/App.xcodeproj", { App: {} }) }, "target 'App'"));

test("is silent on an unknown project", () =>
  checkDiagnostics(options, "project %x(cat PROJECT)\ntarget 'App'"));

test.each([
  ["Add project 'App.xcodeproj'", "target 'App'", "project 'App.xcodeproj'\n\ntarget 'App'"],
  ["Add project 'Demo.xcodeproj'", "target 'App'", "project 'Demo.xcodeproj'\n\ntarget 'App'"],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
