import { expect, test } from "vitest";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const within = (targets, files = {}) => ({
  only: "project",
  files: { ...xcodeProject("/App.xcodeproj", targets), ...files },
});
const app = within({ App: { embeds: ["Widget"] }, Widget: { type: "app-extension" } });
const IOS = "platform :ios, '15.0'\n";
const codes = async (options, text) =>
  (await diagnosticsIn(options, text)).map(({ severity, code }) => `${severity} ${code}`);

test("is silent on a Podfile that fits its project, and where there is none", async () => {
  await checkDiagnostics(
    app,
    `${IOS}target('App') { pod 'A', :configurations => %w[debug] }\ntarget 'Widget'`,
  );
  await checkDiagnostics({ only: "project" }, "target('Any') { pod 'A', :configuration => 'Beta' }");
});

test("names the targets and configurations that exist", async () => {
  await checkDiagnostics(
    app,
    `${IOS}target 'Ap'
#      ^^^^ error project/unknown-target: App.xcodeproj has no target named Ap. Did you mean App?
`,
  );
  await checkDiagnostics(
    app,
    `${IOS}target('App') { pod 'A', :configuration => 'Beta' }
#                                          ^^^^^^ error project/unknown-configuration: … Debug and Release.
`,
  );
});

test("offers the project, platform and host that are missing", async () => {
  await checkFix(app, `${IOS}project 'Old'\ntarget 'App'`, `${IOS}project 'App.xcodeproj'\ntarget 'App'`);
  await checkFix(app, "target 'App'", `${IOS}\ntarget 'App'`);
  await checkFix(app, `${IOS}target 'Widget'\n`, `${IOS}target 'Widget'\n\ntarget 'App' do\nend\n`);
});

test("takes Flutter's missing platform for information", async () => {
  expect(await codes(app, "target('App') { flutter_install_all_ios_pods }")).toEqual([
    "information project/missing-platform",
  ]);
});

const second = xcodeProject("/Other.xcodeproj", { Other: {} });
const bundle = { "/Gemfile.lock": "GEM\n  specs:\n    cocoapods (1.15.2)\n" };

test.each([
  ["error project/ambiguous-project", within({ App: {} }, second), "target 'App'"],
  [
    "error project/missing-workspace",
    within({ App: {} }, second),
    "target('App') { project 'App' }\ntarget('Other') { project 'Other' }",
  ],
  ["error project/host-linkage-mismatch", app, "target('App') { use_frameworks! }\ntarget 'Widget'"],
  ["warning project/missing-host", within({ Kit: { type: "framework" } }), "target 'Kit'"],
  ["warning project/dynamic-tool", within({ App: { type: "tool" } }), "use_frameworks!\ntarget 'App'"],
  [
    "error project/inconsistent-setting",
    within({ App: { debug: { SWIFT_VERSION: "5.0" } } }),
    "target 'App'",
  ],
  [
    "warning project/overridden-setting",
    within({ App: { debug: { GCC_PREPROCESSOR_DEFINITIONS: "A=1" } } }),
    "target 'App'",
  ],
  [
    "warning project/foreign-xcconfig",
    within({ App: { xcconfig: "A.xcconfig" } }, { "/A.xcconfig": "A = 1" }),
    "target 'App'",
  ],
  [
    "warning project/newer-format",
    { only: "project", files: xcodeProject("/App.xcodeproj", { App: {} }, 999) },
    "target 'App'",
  ],
  ["warning project/plugin-not-bundled", within({}, bundle), "plugin 'cocoapods-keys'"],
])("finds %s", async (expected, options, text) =>
  expect(await codes(options, IOS + text)).toEqual([expected]),
);

test("compares the lockfile's CocoaPods with the bundle's", async () => {
  const options = { only: "project", path: "/Podfile.lock", files: bundle };
  expect(await codes(options, "COCOAPODS: 1.17.0\n")).toEqual(["warning project/other-cocoapods"]);
  expect(await codes(options, "COCOAPODS: 1.15.0\n")).toEqual([]);
});
