import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "version" };
const podspec = { ...options, path: "/Kit.podspec" };

test("finds it in each way of naming a platform", () =>
  checkDiagnostics(
    podspec,
    `
Pod::Spec.new do |s|
  s.platform = :ios, '>= 13'
#                    ^^^^^^^ error version/bad-deployment-target: '>= 13' is not a version of iOS. Give the oldest one to support as a plain number, as in '13.0'.
  s.subspec('A').platforms = { :osx => '11.x', :tvos => '13.0' }
#                                      ^^^^^^ warning version/bad-deployment-target: '11.x' is not a version of macOS. Give the oldest one to support as a plain number, as in '11.0'.
  s.watchos.deployment_target = '6,0'
#                               ^^^^^ error version/bad-deployment-target: '6,0' is not a version of watchOS. Give the oldest one to support as a plain number, as in '6.0'.
end
`,
  ));

test("keeps the number", () => checkFix(options, "platform :ios, 'iOS 15'", "platform :ios, '15.0'"));

test.each(["platform :ios, '15'", "platform :osx, '10.15.4'", "platform :ios, :deployment_target => '15.0'"])(
  "accepts plain versions: %j",
  (text) => checkDiagnostics(options, text),
);

test.each(["platform :ios, %x(cat VERSION)", "platform :ios, \"15.#{ENV['MINOR']}\""])(
  "is silent on an unknown version: %j",
  (text) => checkDiagnostics(options, text),
);
