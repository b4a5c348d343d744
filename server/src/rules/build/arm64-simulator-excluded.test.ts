import { expect, test } from "vitest";
import { hookSetting, inApp, inLibrary, podfileWith } from "../../testing/build-fixture.js";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const CODE = "arm64-simulator-excluded";
const KEY = "EXCLUDED_ARCHS[sdk=iphonesimulator*]";
const EXCLUDING = { pod_target_xcconfig: { [KEY]: "arm64" }, user_target_xcconfig: { [KEY]: "arm64" } };
const pods = {
  Charts: EXCLUDING,
  Logger: { pod_target_xcconfig: { [KEY]: "i386 arm64e" } },
  Binary: { vendored_frameworks: "B.framework" },
  Wrapper: { ...EXCLUDING, dependencies: { Binary: [] } },
};
const app = inApp(CODE, { pods });
const messagesOf = async (options, text) =>
  (await diagnosticsIn(options, text)).map(({ message }) => message);

test("reports a pod that is built from source, but not one with a binary below it", () =>
  checkDiagnostics(
    app,
    podfileWith(`
pod 'Logger'
pod 'Wrapper'
pod 'Charts'
#   ^^^^^^^^ warning build/${CODE}: Charts excludes arm64 for the simulator without need. On Apple silicon that needs a Rosetta simulator, and other builds fail with "could not find module for target arm64-apple-ios-simulator". Update to a release without EXCLUDED_ARCHS.
`),
  ));

test("notes a binary's exclusion from Xcode 26 on", async () =>
  expect(
    await diagnosticsIn(inApp(CODE, { pods, settings: { xcode: "26" } }), podfileWith("pod 'Wrapper'")),
  ).toMatchObject([{ severity: "information" }]));

test("reports a hook unless a pod may need it", async () => {
  const hook = hookSetting(KEY, "'arm64'");
  expect(await messagesOf(app, podfileWith("pod 'Logger'", hook))).toEqual([
    expect.stringMatching(/^This excludes/),
  ]);
  expect(await messagesOf(app, podfileWith("pod 'Binary'", hook))).toEqual([]);
  expect(
    await messagesOf(app, podfileWith("pod 'Other', :git => 'https://example.com/a.git'", hook)),
  ).toEqual([]);
});

test("reports the Xcode project unless it links a binary of its own", async () => {
  const appWith = (files) => inApp(CODE, { pods, targets: { App: { debug: { [KEY]: "arm64" }, files } } });
  const text = podfileWith("pod 'Logger'");
  expect(await messagesOf(appWith([]), text)).toEqual([
    expect.stringContaining("clear Excluded Architectures"),
  ]);
  expect(await messagesOf(appWith(["Vendor.framework"]), text)).toEqual([]);
});

test("is silent once the app and a hook override it", () =>
  checkDiagnostics(
    inApp(CODE, { pods, targets: { App: { debug: { [KEY]: "" }, release: { [KEY]: "" } } } }),
    podfileWith("pod 'Charts'", hookSetting(KEY, "''")),
  ));

test("warns the author of a pod without binaries", async () => {
  const library = inLibrary(CODE, ["Kit.m"]);
  const line = `s.user_target_xcconfig = { '${KEY}' => 'arm64' }`;
  expect(await messagesOf(library, completePodspec(line))).toEqual([
    expect.stringContaining("Remove the setting."),
  ]);
  expect(await messagesOf(library, completePodspec(`${line}\ns.vendored_libraries = 'libA.a'`))).toEqual([]);
});
