import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const PBXPROJ = "/App.xcodeproj/project.pbxproj";
const having = (files, contents) => ({ only: "project/unreadable-project", files, contents });
const EMPTY = { "/App.xcodeproj/xcshareddata/x": "" };

test("reports a conflict once", () =>
  checkDiagnostics(
    having({ [PBXPROJ]: "{\n<<<<<<< HEAD\n" }),
    `
target 'App'
#      ^^^^^ error project/unreadable-project: CocoaPods cannot open App.xcodeproj: its project.pbxproj has an unresolved merge conflict. Finish the merge.
target 'Clip'
`,
  ));

test("names the line of the damage", () =>
  checkDiagnostics(
    having({ [PBXPROJ]: "{\nobjects" }),
    `
target 'App'
#      ^^^^^ error project/unreadable-project: CocoaPods cannot open App.xcodeproj: its project.pbxproj is damaged at line 2: an equals sign was expected. Repair it, or restore it from version control.
`,
  ));

test.each([
  ["error", "does not exist.", {}],
  ["information", "Generate it before pod install.", { "/project.yml": "" }],
  ["information", "create it first.", { "/.git/HEAD": "", "/.gitignore": "*.pbxproj" }],
])("gives %s for a missing file: %s", (severity, end, files) =>
  checkDiagnostics(
    having({ ...EMPTY, ...files }),
    `
target 'App'
#      ^^^^^ ${severity} project/unreadable-project: …${end}
`,
  ),
);

test("is silent on a binary property list, which CocoaPods can read", () =>
  checkDiagnostics(having({ [PBXPROJ]: "" }, { [PBXPROJ]: { problem: "binary" } }), "target 'App'"));

test.each(["system 'xcodegen'", "install! 'cocoapods', :integrate_targets => false"])(
  "is silent after %s",
  (line) => checkDiagnostics(having(EMPTY), `${line}\ntarget 'App'`),
);
