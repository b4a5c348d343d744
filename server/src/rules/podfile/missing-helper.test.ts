import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { npmApp, reactNativePodfile, REQUIRE_REACT_NATIVE } from "../../testing/framework-apps.js";

const options = { ...npmApp(), only: ["podfile/missing-helper", "podfile/helper-arguments"] };
const inTarget = (inside: string) => reactNativePodfile({ inside });

test("reports what the installed version no longer has, also in a hook", () =>
  checkDiagnostics(
    options,
    `
${REQUIRE_REACT_NATIVE}
use_flipper!
^^^^^^^^^^^^ error podfile/missing-helper: The installed React Native no longer has use_flipper!, so pod install fails here. Remove it.
use_react_native!(:flipper_configuration => FlipperConfiguration.disabled)
                                            ^^^^^^^^^^^^^^^^^^^^ error podfile/missing-helper: The installed React Native no longer has FlipperConfiguration…
post_install do |installer|
  flipper_post_install(installer)
  ^^^^^^^^^^^^^^^^^^^^ error podfile/missing-helper
end
`,
  ));

test("reports a helper whose script is not required", () =>
  checkDiagnostics(
    options,
    `
${REQUIRE_REACT_NATIVE}
setup_permissions(['Camera'])
^^^^^^^^^^^^^^^^^ error podfile/missing-helper: No script that the Podfile requires defines setup_permissions. Require the script that has it, or update React Native.
`,
  ));

test.each(["use_react_nativ!", "use_native!"])("suggests the helper that %s is close to", (name) =>
  checkFix(options, inTarget(name), inTarget("use_react_native!")),
);

test.each([
  "use_flipper! if defined?(use_flipper!)",
  "use_flipper! if ENV['FLIPPER']",
  "FlipperConfiguration.disabled if defined?(FlipperConfiguration)",
  "require 'flipper-gem'\nuse_flipper!",
  "require `./find.sh`\nuse_flipper!",
])("is silent on %j", (inside) => checkDiagnostics(options, inTarget(inside)));

test("is silent while the framework is not installed", () =>
  checkDiagnostics({ ...options, files: {} }, inTarget("use_flipper!")));

test.each([
  ["use_react_native!\n  use_flipper!()", "use_react_native!"],
  ["use_react_native!\n  use_flipper! unless ENV['CI']", "use_react_native!"],
  [
    "use_react_native!(:hermes_enabled => true, :flipper_configuration => FlipperConfiguration.disabled)",
    "use_react_native!(:hermes_enabled => true)",
  ],
  [
    "flipper = ENV['OFF'] ? FlipperConfiguration.disabled : FlipperConfiguration.enabled\n  use_react_native!(:hermes_enabled => true, :flipper_configuration => flipper)",
    "use_react_native!(:hermes_enabled => true)",
  ],
])("removes the leftover from %j", (before, after) => checkFix(options, inTarget(before), inTarget(after)));
