import { expect, test } from "vitest";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const files = xcodeProject("/App.xcodeproj", {
  App: { embeds: ["Widget"] },
  Widget: { type: "app-extension" },
  Kit: { type: "framework" },
});
const options = { only: "project/missing-host", files };

test("names the host", () =>
  checkDiagnostics(
    options,
    `
target 'Widget'
#      ^^^^^^^^ error project/missing-host: Widget needs a host target that embeds it, and the Podfile has none. Add a target block for App.
`,
  ));

test("only warns about a framework", () =>
  checkDiagnostics(
    options,
    `
target 'Kit'
#      ^^^^^ warning project/missing-host: Kit needs a host target that embeds it, and the Podfile has none. In Xcode, no target depends on it.
`,
  ));

test("accepts an extension with its host", () => checkDiagnostics(options, "target 'App'; target 'Widget'"));

test.each(["target 'Widget'; target 'App' if ENV['APP']", "target 'Widget'; target %x(cat TARGET)"])(
  "is silent where the Podfile may have more targets: %j",
  (text) => checkDiagnostics(options, text),
);

test('offers the fix "Add target App"', () =>
  checkFix(options, "target 'Widget'\n", "target 'Widget'\n\ntarget 'App' do\nend\n", {
    title: "Add target App",
    safe: false,
  }));

test("follows a dependency into another project", () => {
  const podfile = "target('Widget') { project 'Widget' }\ntarget('App') { project 'App' }";
  const embedding = (embeds) => ({
    only: "project/missing-host",
    files: {
      ...xcodeProject("/App.xcodeproj", { App: { embeds } }),
      ...xcodeProject("/Widget.xcodeproj", { Widget: { type: "app-extension" } }),
    },
  });
  const found = [["Widget"], []].map((embeds) => diagnosticsIn(embedding(embeds), podfile));
  return expect(Promise.all(found)).resolves.toMatchObject([[], [{ severity: "error" }]]);
});
