import { expect, test } from "vitest";
import { hookSetting, inApp, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { SWIFT_POD } from "./example-pod.js";

const CODE = "old-cocoapods";
const pods = {
  Logger: {},
  Charts: SWIFT_POD,
  Icons: { resource_bundles: { Icons: "*.png" } },
  Binary: { source_files: undefined, vendored_frameworks: "B.xcframework" },
};
const bundle = (version, xcodeproj = "1.22.0") => ({
  "/Gemfile.lock": `GEM\n  specs:\n    cocoapods (${version})\n    xcodeproj (${xcodeproj})\n`,
});
const lockfile = (version) => ({ "/Podfile.lock": `COCOAPODS: ${version}\n` });
const findingsWith = (files, lines, hook) =>
  diagnosticsIn(inApp(CODE, { pods, files }), podfileWith(lines, hook));

test("lists all that the release gets wrong in one finding", () =>
  checkDiagnostics(
    inApp(CODE, { pods, files: bundle("1.11.3") }),
    `
platform :ios, '15.0'
target 'App' do
#      ^^^^^ warning build/${CODE}: Gemfile.lock pins CocoaPods 1.11.3, with which Swift pods fail with "DT_TOOLCHAIN_DIR cannot be used to evaluate LIBRARY_SEARCH_PATHS" and resource bundles on a device fail with "requires a development team". Run bundle update cocoapods to get 1.13.0 or later.
  pod 'Charts'
  pod 'Icons'
end
`,
  ));

test.each([
  ["pod 'Charts'", bundle("1.12.1"), bundle("1.13.0"), "post_install { puts 'DT_TOOLCHAIN_DIR' }"],
  [
    "use_frameworks!\npod 'Logger'",
    bundle("1.12.0"),
    bundle("1.12.1"),
    "post_install { system('./fix readlink') }",
  ],
  ["pod 'Icons'", bundle("1.11.3"), bundle("1.12.0"), hookSetting("CODE_SIGNING_ALLOWED", "'NO'")],
  [
    "pod 'Binary'",
    bundle("1.15.2", "1.26.0"),
    bundle("1.15.2", "1.27.0"),
    hookSetting("ENABLE_USER_SCRIPT_SANDBOXING", "'NO'"),
  ],
])("reports %s only with the old release and no workaround", async (lines, old, current, workaround) => {
  expect(await findingsWith(old, lines)).toMatchObject([{ severity: "warning" }]);
  expect(await findingsWith(current, lines)).toEqual([]);
  expect(await findingsWith(old, lines, workaround)).toEqual([]);
  expect(await findingsWith(old, lines, UNREAD_HOOK)).toEqual([]);
  expect(await findingsWith(old, "pod 'Logger'")).toEqual([]);
});

test("takes Podfile.lock as a weaker hint", async () => {
  expect(await findingsWith(lockfile("1.12.1"), "pod 'Charts'")).toMatchObject([{ severity: "information" }]);
  expect(await findingsWith({ ...bundle("1.12.1"), ...lockfile("1.16.2") }, "pod 'Charts'")).toEqual([]);
});
