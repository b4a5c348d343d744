import { test } from "vitest";
import { hookWith, inApp, podfileWith, UNREAD_HOOK } from "../../testing/build-fixture.js";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const CODE = "unmapped-debug-configuration";
const configurations = {
  Staging: { GCC_OPTIMIZATION_LEVEL: "0", GCC_PREPROCESSOR_DEFINITIONS: "$(inherited) DEBUG=1" },
  Beta: { SWIFT_OPTIMIZATION_LEVEL: "-O", SWIFT_ACTIVE_COMPILATION_CONDITIONS: "DEBUG" },
  Profile: { SWIFT_OPTIMIZATION_LEVEL: "-Onone", SWIFT_ACTIVE_COMPILATION_CONDITIONS: "DEBUG_MENU" },
};
const app = inApp(CODE, { pods: { Logger: {} }, targets: { App: { configurations } } });
const podfile = (line, hook) => `${line}\n${podfileWith("pod 'Logger'", hook)}`;

test("reports a configuration that is unoptimized and has DEBUG", () =>
  checkDiagnostics(
    app,
    podfile(`project 'App'
#       ^^^^^ warning build/${CODE}: Staging has debug settings in Xcode, but CocoaPods builds the pods for it optimized and without DEBUG. Map it to :debug in the project line.`),
  ));

test.each([
  ["project 'App'", "project 'App', 'Staging' => :debug"],
  ["project('App', 'Beta' => :release)", "project('App', 'Beta' => :release, 'Staging' => :debug)"],
  [
    "project 'App', {\n  'Debug' => :debug,\n}",
    "project 'App', {\n  'Debug' => :debug,\n  'Staging' => :debug,\n}",
  ],
])("extends %s", (before, after) => checkFix(app, podfile(before), podfile(after)));

test("adds a project line", () =>
  checkFix(
    app,
    podfile("#"),
    podfile("#").replace("target", "project 'App.xcodeproj', 'Staging' => :debug\n\ntarget"),
  ));

test.each([
  podfile("project 'App', 'Staging' => :release"),
  podfile("project 'App', JSON.parse(`./configurations`)"),
  podfile("#", hookWith("config.build_settings['GCC_OPTIMIZATION_LEVEL'] = '0' if config.name == 'Staging'")),
  podfile("#", UNREAD_HOOK),
])("is silent on %s", (text) => checkDiagnostics(app, text));
