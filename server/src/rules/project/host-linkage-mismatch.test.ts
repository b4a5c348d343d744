import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const files = xcodeProject("/App.xcodeproj", {
  App: { embeds: ["Widget"] },
  Widget: { type: "app-extension" },
  Demo: {},
});
const options = { only: "project/host-linkage-mismatch", files };

test("marks the extension that lacks use_frameworks!", () =>
  checkDiagnostics(
    options,
    `
target('App') { use_frameworks! }
target 'Widget'
#      ^^^^^^^^ error project/host-linkage-mismatch: App has use_frameworks! and Widget does not, but App embeds Widget. Set it for both or for neither.
`,
  ));

test("marks the host that lacks it", () =>
  checkDiagnostics(
    options,
    `
target 'App'
#      ^^^^^ error project/host-linkage-mismatch: Widget has use_frameworks! and App does not, but App embeds Widget. Set it for both or for neither.
target('Widget') { use_frameworks! }
`,
  ));

test.each([
  "target('App') { use_frameworks! }; target('Widget') { use_frameworks! :linkage => :static }",
  "target 'App'; target 'Widget'; target('Demo') { use_frameworks! }",
])("accepts frameworks of different linkage, and unrelated targets: %j", (text) =>
  checkDiagnostics(options, text),
);

test.each([
  "target('App') { use_frameworks! }; target('Widget') { use_frameworks! if ENV['FRAMEWORKS'] }",
  "target('App') { use_frameworks! }; target('Widget') { use_frameworks! %x(cat FLAG) == '1' }",
])("is silent where the linkage is unknown: %j", (text) => checkDiagnostics(options, text));
