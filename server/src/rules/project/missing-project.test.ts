import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const options = { only: "project/missing-project", files: xcodeProject("/App.xcodeproj", { App: {} }) };

test("names the projects that exist", () =>
  checkDiagnostics(
    options,
    `
project 'Old'
#       ^^^^^ error project/missing-project: There is no Xcode project at Old.xcodeproj. Found App.xcodeproj.
target 'App'
`,
  ));

test("is information where the project has yet to be generated", () =>
  checkDiagnostics(
    { ...options, files: { "/project.yml": "" } },
    `
project 'App'
#       ^^^^^ information project/missing-project: There is no Xcode project at App.xcodeproj. Generate it before pod install.
target 'App'
`,
  ));

test.each(["project 'App'\ntarget 'App'", "project 'App.xcodeproj'\ntarget 'App'"])(
  "accepts the name with and without its extension: %j",
  (text) => checkDiagnostics(options, text),
);

test.each([
  "project %x(cat PROJECT)\ntarget 'App'",
  "project \"Old#{ENV['SUFFIX']}\"\ntarget 'App'",
  "system 'xcodegen'\nproject 'Old'\ntarget 'App'",
])("is silent where the path or the files are unknown: %j", (text) => checkDiagnostics(options, text));

test('offers the fix "Change to App.xcodeproj"', () =>
  checkFix(options, "project 'Old'\ntarget 'App'", "project 'App.xcodeproj'\ntarget 'App'", {
    title: "Change to App.xcodeproj",
    safe: false,
  }));
