import { expect, test } from "vitest";
import { hookSetting, inApp, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const KEY = "ENABLE_USER_SCRIPT_SANDBOXING";
const SANDBOXED = { debug: { [KEY]: "YES" }, release: { [KEY]: "YES" } };
const pods = {
  Logger: {},
  Icons: { resource_bundles: { Icons: "*.png" } },
  Binary: { source_files: undefined, vendored_frameworks: "B.xcframework" },
};
const appWith = (targets) => inApp("script-sandbox", { pods, targets });
const app = appWith({ App: SANDBOXED });
const DYNAMIC = "use_frameworks!\npod 'Logger'";
const messagesOf = async (options, text) =>
  (await diagnosticsIn(options, text)).map(({ message }) => message);

test("gives one finding for all targets that embed frameworks", () =>
  checkDiagnostics(
    appWith({ App: SANDBOXED, Tests: { ...SANDBOXED, type: "bundle.unit-test" } }),
    `
platform :ios, '15.0'
${DYNAMIC}
target 'App'
#      ^^^^^ warning build/script-sandbox: ${KEY} is on for App and Tests, so the build fails in [CP] Embed Pods Frameworks with "Sandbox: rsync deny". In Xcode, select each target, open Build Settings and set User Script Sandboxing to No.
target 'Tests'
`,
  ));

test("reports static pods with resources", async () =>
  expect(await messagesOf(app, podfileWith("pod 'Icons'"))).toEqual([
    expect.stringContaining("Copy Pods Resources"),
  ]));

test("blames the host for the frameworks of its extension", async () => {
  const options = appWith({
    App: { ...SANDBOXED, embeds: ["Widget"] },
    Widget: { ...SANDBOXED, type: "app-extension" },
  });
  const text = "platform :ios, '15.0'\nuse_frameworks!\ntarget 'App'\ntarget('Widget') { pod 'Logger' }";
  expect(await messagesOf(options, text)).toEqual([expect.stringContaining("is on for App, so")]);
});

test("goes by the last install for a binary that it cannot see", async () => {
  const installed = appWith({ App: { ...SANDBOXED, phases: [{ name: "[CP] Embed Pods Frameworks" }] } });
  expect(await messagesOf(app, podfileWith("pod 'Binary'"))).toEqual([]);
  expect(await messagesOf(installed, podfileWith("pod 'Binary'"))).toHaveLength(1);
  expect(await messagesOf(installed, podfileWith("pod 'Logger'"))).toEqual([]);
});

test("is not settled by a hook that changes only the pods", async () =>
  expect(await messagesOf(app, podfileWith(DYNAMIC, hookSetting(KEY, "'NO'")))).toHaveLength(1));

test.each([
  UNREAD_HOOK,
  `post_install do |installer|
  project = installer.aggregate_targets.first.user_project
  project.targets.flat_map(&:build_configurations).each { |config| config.build_settings['${KEY}'] = 'NO' }
  project.save
end`,
])("is silent after %s", (hook) => checkDiagnostics(app, podfileWith(DYNAMIC, hook)));
