import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { gemfileLock } from "../../testing/gemfile-lock.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const under = (cocoapods, lines = "") => ({
  only: "project/old-cocoapods",
  files: { ...gemfileLock({ cocoapods }), "/Kit/Kit.podspec": completePodspec(lines) },
});
const VISIONOS = "s.visionos.deployment_target = '1.0'";

test("reports directives, symbols and options", () =>
  checkDiagnostics(
    under("1.8.4"),
    `
platform :visionos, '1.0'
#        ^^^^^^^^^ error project/old-cocoapods: :visionos needs CocoaPods 1.13, but Gemfile.lock has 1.8.4. Run bundle update cocoapods.
use_frameworks! :linkage => :static
#               ^^^^^^^^ error project/old-cocoapods: :linkage needs CocoaPods 1.9…
post_integrate {}
^^^^^^^^^^^^^^ error project/old-cocoapods: post_integrate needs CocoaPods 1.10…
`,
  ));

test("reports a local podspec on its line", () =>
  checkDiagnostics(
    under("1.12.1", VISIONOS),
    `
pod 'Kit', :path => 'Kit'
#   ^^^^^ error project/old-cocoapods: Kit.podspec uses visionos, which needs CocoaPods 1.13, but Gemfile.lock has 1.12.1. Run bundle update cocoapods.
`,
  ));

test.each([
  under("1.13.0", VISIONOS),
  under("1.12.1", `${VISIONOS} if s.respond_to?(:visionos)`),
  under("1.5.3", "s.swift_version = '4.0'"),
])("accepts a podspec that loads (%#)", (options) => checkDiagnostics(options, "pod 'Kit', :path => 'Kit'"));

test("is silent on a line that may not run", () =>
  checkDiagnostics(under("1.12.1"), "platform :visionos, '1.0' if %x(uname) == 'Darwin'"));
