import { expect, test } from "vitest";
import { hookSetting, inApp, inLibrary, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const CODE = "unsupported-deployment-target";
const KEY = "IPHONEOS_DEPLOYMENT_TARGET";
const pods = {
  Logger: { platforms: { ios: "12.0" }, resource_bundles: { Privacy: "*.xcprivacy" } },
  Binary: { platforms: { ios: "13.0" }, source_files: undefined, vendored_frameworks: "B.xcframework" },
  Charts: {},
};
const settings = { xcode: "27.1" };
const app = inApp(CODE, { pods, settings });
const upgradedBy = (check) => ({
  "/App.xcodeproj/project.pbxproj": Object.values(xcodeProject("/App.xcodeproj", { App: {} }))[0].replace(
    "isa = PBXProject;",
    `isa = PBXProject; attributes = { LastUpgradeCheck = ${check}; };`,
  ),
});

test("lists the pods below the floor, binaries included", () =>
  checkDiagnostics(
    app,
    podfileWith(`
pod 'Charts'
pod 'Logger'
#   ^^^^^^^^ warning build/${CODE}: Xcode 27 refuses targets below iOS 15.0 ("the range of supported deployment target versions"). It would build Binary and Logger for as low as 12.0, whatever the platform line says. Update the pods or raise their deployment target in post_install.
pod 'Binary'
`),
  ));

test.each([
  ["nothing", {}, []],
  ["an upgrade check of Xcode 16", upgradedBy(1640), []],
  ["an upgrade check of Xcode 26", upgradedBy(2610), ["information"]],
  ["an upgrade check of Xcode 27", upgradedBy(2700), ["warning"]],
  ["a made-up upgrade check", upgradedBy(9999), []],
  ["the format of Xcode 26", xcodeProject("/App.xcodeproj", { App: {} }, 100), ["information"]],
  ["a version file", { "/.xcode-version": "27.0 beta 2\r\n" }, ["warning"]],
  ["an older version file", { ...upgradedBy(2700), "/.xcode-version": "26.1" }, []],
  ["a version file with a lower bound", { "/.xcode-version": ">= 26" }, ["information"]],
  ["a version file without a version", { ...upgradedBy(2700), "/.xcode-version": "latest" }, ["warning"]],
])("takes the Xcode from %s", async (_, files, severities) => {
  const found = await diagnosticsIn(inApp(CODE, { pods, files }), podfileWith("pod 'Logger'"));
  expect(found.map(({ severity }) => severity)).toEqual(severities);
});

test("prefers the setting to the files", () =>
  checkDiagnostics(
    inApp(CODE, { pods, files: { "/.xcode-version": "27" }, settings: { xcode: "26" } }),
    podfileWith("pod 'Logger'"),
  ));

test("finds the resource bundles that a hook skips", () =>
  checkDiagnostics(
    app,
    podfileWith(
      "pod 'Logger'\n#   ^^^^^^^^ warning build/unsupported-deployment-target: … It would build the resource bundles of Logger for 12.0, …",
      `post_install do |installer|
  installer.target_installation_results.pod_target_installation_results.each_value do |result|
    result.native_target.build_configurations.each { |config| config.build_settings['${KEY}'] = '15.1' }
  end
end`,
    ),
  ));

test("blames a hook that writes a version below the floor", () =>
  checkFix(
    app,
    podfileWith("pod 'Logger'", hookSetting(KEY, "'13.0'")),
    podfileWith("pod 'Logger'", hookSetting(KEY, "'15.0'")),
  ));

test("fixes pods and bundles with a hook, also when each pod has its own project", async () => {
  const text = `install! 'cocoapods', :generate_multiple_pod_projects => true\n${podfileWith("pod 'Logger'")}`;
  const [{ fixes }] = await diagnosticsIn(app, text);
  expect(fixes).toMatchObject([{ title: "Raise older pods to iOS 15.0 in post_install" }]);
  await checkDiagnostics(app, text + fixes[0].edits[0].text);
});

test("reports the platform line and the app together", () =>
  checkDiagnostics(
    inApp(CODE, { settings, targets: { App: { release: { [KEY]: "14.0" } } } }),
    `
platform :ios, '13.0'
#              ^^^^^^ warning build/${CODE}: … The app is built for 13.0, so raise the platform line, and Minimum Deployments on the General tab of App in Xcode.
target 'App'
`,
  ));

test("gives only one note about the next Xcode", async () => {
  const text = podfileWith("pod 'Logger'").replace("15.0", "13.0");
  expect(await diagnosticsIn(inApp(CODE, { pods, files: upgradedBy(2600) }), text)).toHaveLength(1);
});

test.each([
  ["raises all targets", hookSetting(KEY, "'15.0'")],
  ["cannot be read", UNREAD_HOOK],
  ["lowers a pod, which is another rule's finding", hookSetting(KEY, "'11.0'")],
])("is silent if a hook %s", (_, hook) => checkDiagnostics(app, podfileWith("pod 'Logger'", hook)));

test("raises a podspec's version", () =>
  checkFix(
    inLibrary(CODE, ["Kit.m"], { settings }),
    completePodspec("s.platforms = { :ios => '15.0', :watchos => '6.0' }"),
    completePodspec("s.platforms = { :ios => '15.0', :watchos => '9.0' }"),
  ));

test.each([27, "latest"])("asks for a version if the setting is %s", async (xcode) =>
  expect(await diagnosticsIn({ path: "/.podls.json" }, JSON.stringify({ xcode }))).toMatchObject([
    { message: 'The setting xcode must be text in double quotes, such as "26.1".' },
  ]),
);
