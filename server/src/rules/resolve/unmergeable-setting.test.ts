import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { npmApp, podspec, reactNativePodfile } from "../../testing/framework-apps.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const setting = (archs, flags) => ({
  version: "1.0",
  user_target_xcconfig: { EXCLUDED_ARCHS: archs, OTHER_LDFLAGS: flags },
});
const files = specRepo({
  Intel: setting("arm64", "-a"),
  Arm: setting("i386", "-b"),
  Linked: setting("arm64", "-c"),
});
const options = { only: "resolve/unmergeable-setting", files };

test("names both values", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Arm'
pod 'Intel'
#   ^^^^^^^ warning resolve/unmergeable-setting: Intel sets EXCLUDED_ARCHS to arm64 and Arm to i386, so App gets neither. Set it in the target yourself.
`),
  ));

test("accepts equal values, and lists", () => checkDiagnostics(options, inApp("pod 'Intel'; pod 'Linked'")));

test("is silent where one of the pods is unknown", () =>
  checkDiagnostics(options, inApp("pod 'Intel'; pod 'Arm' if %x(uname) == 'Darwin'")));

const withSubspecs = (attribute) => ({
  ...options,
  files: specRepo({
    Kit: {
      version: "1.0",
      subspecs: ["A", "B"].map((name) => ({ name, [attribute]: { SWIFT_VERSION: name } })),
    },
  }),
});

test("reports subspecs that disagree about their own pod", () =>
  checkDiagnostics(
    withSubspecs("pod_target_xcconfig"),
    inApp(`
pod 'Kit'
#   ^^^^^ warning resolve/unmergeable-setting: Kit/B sets SWIFT_VERSION to B and Kit/A to A, so Kit is built with neither. Make them agree, or use only one of them.
`),
  ));

test("reports the old xcconfig attribute once", () =>
  checkDiagnostics(
    withSubspecs("xcconfig"),
    inApp(`
pod 'Kit'
#   ^^^^^ warning resolve/unmergeable-setting: … so App gets neither. …
`),
  ));

test("accepts one of the subspecs", () =>
  checkDiagnostics(withSubspecs("pod_target_xcconfig"), inApp("pod 'Kit/A'")));

test.each([
  ["use_react_native!", 0],
  ["use_react_native!; pod 'Menu', :path => '../node_modules/menu/ios'", 1],
])("leaves a library's own subspecs alone unless the Podfile names it: %s", async (inside, count) => {
  const lines =
    "%w[A B].each { |name| s.subspec(name) { |sub| sub.pod_target_xcconfig = { 'SWIFT_VERSION' => name } } }";
  const app = npmApp({
    kit: { "Kit.podspec": podspec("Kit", lines) },
    menu: { "ios/Menu.podspec": podspec("Menu", lines) },
  });
  expect(await diagnosticsIn({ ...app, only: options.only }, reactNativePodfile({ inside }))).toHaveLength(
    count,
  );
});
