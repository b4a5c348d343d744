import { test } from "vitest";
import { inApp } from "../../testing/build-fixture.js";
import { checkDiagnostics } from "../../testing/fixture.js";

const CODE = "embedding-cycle";
const SCRIPT = { name: "Crashlytics", reads: "$(TARGET_BUILD_DIR)/$(INFOPLIST_PATH)" };
const WATCH = { name: "Embed Watch Content", copies: "Watch.app" };
const appWith = (...phases) => inApp(CODE, { targets: { App: { phases } } });
const PODFILE = "platform :ios, '15.0'\ntarget 'App'\n";

test("notes a product that is embedded after such a script", () =>
  checkDiagnostics(
    appWith(SCRIPT, WATCH),
    `${PODFILE}#      ^^^^^ information build/${CODE}: Embed Watch Content comes after the script Crashlytics, which reads the built Info.plist. Xcode 15 and later may fail with "Cycle inside App". In the target's Build Phases, drag it above that script.`,
  ));

test.each([
  [WATCH, SCRIPT],
  [{ name: "Lint", reads: "$(SRCROOT)/Info.plist" }, WATCH],
  [SCRIPT, { name: "Embed Frameworks", copies: "Kit.framework" }],
])("accepts $name before another phase", (...phases) => checkDiagnostics(appWith(...phases), PODFILE));

test("is silent if a hook reorders the phases", () =>
  checkDiagnostics(
    appWith(SCRIPT, WATCH),
    `${PODFILE}post_integrate { |it| it.aggregate_targets[0].user_targets[0].build_phases.move_from(1, 0) }`,
  ));
