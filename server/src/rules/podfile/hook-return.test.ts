import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration, withPods } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "podfile/hook-return" };

test("is an error where it is reached, and a warning where it may be", () =>
  checkDiagnostics(
    options,
    withPods(
      ["Logger"],
      `
post_install do |installer|
  return if ENV['SKIP']
  ^^^^^^ warning podfile/hook-return
end
pre_install do |installer|
  return if installer.pod_targets.any?
  ^^^^^^ error podfile/hook-return: return makes CocoaPods fail in pre_install, which is a block and not a method. Write next to leave the hook.
end
`,
    ),
  ));

test("leaves methods and lambdas alone", () =>
  checkDiagnostics(
    options,
    withPods(
      ["Logger"],
      `
post_install do |installer|
  def done; return true; end
  first = -> { return 1 }
  second = lambda { return 2 }
  [done, first.call, second.call]
end
`,
    ),
  ));

test("changes it to next", () =>
  checkFix(
    options,
    inEachConfiguration(["Logger"], "return unless config.debug?"),
    inEachConfiguration(["Logger"], "next unless config.debug?"),
  ));
