import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const installed = {
  "/Pods/Target Support Files/Pods-App/Pods-App.debug.xcconfig":
    "OTHER_LDFLAGS = -ObjC\nCODE_SIGN_IDENTITY = \n",
};
const options = { only: "project/overridden-setting" };
const having = (debug, files) => ({
  ...options,
  files: { ...xcodeProject("/App.xcodeproj", { App: { debug } }), ...files },
});

test("knows a setting that CocoaPods always sets", () =>
  checkDiagnostics(
    having({ GCC_PREPROCESSOR_DEFINITIONS: "DEBUG=1" }),
    `
target 'App'
#      ^^^^^ warning project/overridden-setting: In Xcode, App sets GCC_PREPROCESSOR_DEFINITIONS without $(inherited), which hides what the pods set.
`,
  ));

test("reads the settings of the last install", () =>
  checkDiagnostics(
    having({ OTHER_LDFLAGS: "-lz", CODE_SIGN_IDENTITY: "-" }, installed),
    `
target 'App'
#      ^^^^^ warning project/overridden-setting: In Xcode, App sets OTHER_LDFLAGS without $(inherited), which hides what the pods set.
`,
  ));

test.each(["$(inherited) -lz", "-lz ${inherited}"])("accepts %j", (flags) =>
  checkDiagnostics(having({ OTHER_LDFLAGS: flags }, installed), "target 'App'"),
);

test("is silent where it is unknown whether the pods set it", () =>
  checkDiagnostics(having({ OTHER_LDFLAGS: "-lz" }), "target 'App'"));
