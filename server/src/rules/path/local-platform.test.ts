import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const files = {
  "/Kit/Kit.podspec": completePodspec("s.ios.deployment_target = '15.0'"),
  "/Vague/Vague.podspec": completePodspec(
    "s.name = 'Vague'\ns.platform = :ios, '17.0'\ns.platform = :ios, '13.0' if ENV['LEGACY']",
  ),
};
const app = (platform, pod = "Kit") =>
  `platform ${platform}\ntarget('App') { pod '${pod}', :path => '${pod}' }`;
const options = { only: "path/local-platform", files };

test("names the version that the pod needs, also for a pod that is inherited", () =>
  checkDiagnostics(
    options,
    `
platform :ios, '14.5'
pod 'Kit', :path => 'Kit'
#   ^^^^^ error path/local-platform: Kit needs iOS 15.0, but the Podfile has 14.5. Raise the platform line to 15.0.
target 'App'
`,
  ));

test("says when the Podfile's version is the default", () =>
  checkDiagnostics(
    options,
    `
platform :ios
target('App') { pod 'Kit', :path => 'Kit' }
#                   ^^^^^ error path/local-platform: Kit needs iOS 15.0, but the Podfile has 4.3, the default. Raise the platform line to 15.0.
`,
  ));

test("reports a platform that the pod does not support", () =>
  checkDiagnostics(
    options,
    `
platform :osx, '12.0'
target('App') { pod 'Kit', :path => 'Kit' }
#                   ^^^^^ error path/local-platform: Kit does not support macOS: its podspec lists only ios.
`,
  ));

test.each([":ios, '15'", ":ios, '15.0.0'", ":ios, '16.0'"])("accepts platform %s", (platform) =>
  checkDiagnostics(options, app(platform)),
);

test.each([app(":ios, %x(cat VERSION)"), app(":ios, \"13#{ENV['MINOR']}\""), app(":ios, '15.0'", "Vague")])(
  "is silent where either version is unknown: %j",
  (text) => checkDiagnostics(options, text),
);

test.each([":ios, '13.0'", ":ios"])("raises platform %s", (platform) =>
  checkFix(options, app(platform), app(":ios, '15.0'")),
);
