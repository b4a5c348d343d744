import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const options = { only: "project/no-project", files: xcodeProject("/Xcode/App.xcodeproj", { App: {} }) };

test("reports the first target", () =>
  checkDiagnostics(
    options,
    `
target 'App'
#      ^^^^^ information project/no-project: The Podfile's folder has no Xcode project, so pod install cannot find App. Name one with project.
target 'Clip'
`,
  ));

test("offers a project in a subfolder", () =>
  checkFix(options, "target 'App'", "project 'Xcode/App.xcodeproj'\n\ntarget 'App'"));

test("leaves a lone Podfile alone", () => checkDiagnostics({ ...options, files: {} }, "target 'App'"));

test.each(["project %x(cat PROJECT)", "system 'xcodegen'"])("is silent after %s", (line) =>
  checkDiagnostics(options, `${line}\ntarget 'App'`),
);
