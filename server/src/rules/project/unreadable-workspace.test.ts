import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const having = (text, name = "App") => ({
  only: "project/unreadable-workspace",
  files: {
    ...xcodeProject("/App.xcodeproj", { App: {} }),
    [`/${name}.xcworkspace/contents.xcworkspacedata`]: text,
  },
});
const CONFLICT = "<Workspace>\n<<<<<<< HEAD\n=======\n>>>>>>> main\n</Workspace>";

test("reports a conflict", () =>
  checkDiagnostics(
    having(CONFLICT),
    `
target 'App'
#      ^^^^^ error project/unreadable-workspace: CocoaPods cannot open App.xcworkspace: its contents.xcworkspacedata has an unresolved merge conflict. Repair it, or delete the workspace and let pod install write a new one.
`,
  ));

test("reports a named workspace that is cut off", () =>
  checkDiagnostics(
    having("<Workspace>", "All"),
    `
workspace 'All'
target 'App'
#      ^^^^^ error project/unreadable-workspace: …All.xcworkspace: its contents.xcworkspacedata is cut off.…
`,
  ));

test.each([
  having("<Workspace></Workspace>"),
  having('<Workspace version="1.0"/>'),
  having(CONFLICT, "Other"),
])("accepts a sound or unused workspace (%#)", (options) => checkDiagnostics(options, "target 'App'"));

test("is silent on an unknown workspace", () =>
  checkDiagnostics(having(CONFLICT), "workspace %x(cat NAME)\ntarget 'App'"));
