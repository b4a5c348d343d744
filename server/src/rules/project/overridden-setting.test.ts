import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";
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

const specs = specRepo({
  Plain: { version: "1.0", source_files: "*.{h,m}" },
  Modern: { version: "1.0", source_files: "*.swift" },
  Intel: { version: "1.0", user_target_xcconfig: { "EXCLUDED_ARCHS[sdk=*]": "arm64" } },
  Arm: { version: "1.0", user_target_xcconfig: { "EXCLUDED_ARCHS[sdk=*]": "i386" } },
});
const overriding = (key) => having({ [key]: "x", SWIFT_VERSION: "5.0" }, specs);

test.each([
  ["OTHER_LDFLAGS", "pod 'Plain'"],
  ["HEADER_SEARCH_PATHS", "pod 'Plain'"],
  ["FRAMEWORK_SEARCH_PATHS", "use_frameworks!; pod 'Plain'"],
  ["LD_RUNPATH_SEARCH_PATHS", "use_frameworks!; pod 'Plain'"],
  ["ALWAYS_EMBED_SWIFT_STANDARD_LIBRARIES", "pod 'Modern'"],
  ["EXCLUDED_ARCHS[sdk=*]", "pod 'Intel'"],
])("predicts %s from %j", (key, lines) =>
  checkDiagnostics(
    overriding(key),
    `
target('App') { ${lines} }
#      ^^^^^ warning project/overridden-setting: In Xcode, App sets ${key} without …
`,
  ),
);

test.each([
  ["FRAMEWORK_SEARCH_PATHS", "pod 'Plain'"],
  ["OTHER_SWIFT_FLAGS", "pod 'Plain'"],
  ["OTHER_LDFLAGS", "pod 'Plain', :configurations => 'Release'"],
  ["EXCLUDED_ARCHS[sdk=*]", "pod 'Intel'; pod 'Arm'"],
])("does not predict %s from %j", (key, lines) =>
  checkDiagnostics(overriding(key), `target('App') { ${lines} }`),
);
