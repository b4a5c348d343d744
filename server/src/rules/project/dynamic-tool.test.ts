import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const options = {
  only: "project/dynamic-tool",
  files: xcodeProject("/App.xcodeproj", { App: {}, Tool: { type: "tool" } }),
};

test("reports the tool and not the app", () =>
  checkDiagnostics(
    options,
    `
use_frameworks!
target 'App'
target 'Tool'
#      ^^^^^^ warning project/dynamic-tool: Tool is a command-line tool, so it has no bundle to carry dynamic frameworks. Write use_frameworks! :linkage => :static.
`,
  ));

test.each(["target 'Tool'", "use_frameworks! :linkage => :static\ntarget 'Tool'"])(
  "accepts static linkage: %j",
  (text) => checkDiagnostics(options, text),
);

test("is silent on an unknown linkage", () =>
  checkDiagnostics(options, "use_frameworks! :linkage => %x(cat LINKAGE).to_sym\ntarget 'Tool'"));
