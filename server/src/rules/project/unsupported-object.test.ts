import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { gemfileLock } from "../../testing/gemfile-lock.js";

const having = (objects, xcodeproj) => ({
  only: "project/unsupported-object",
  files: {
    "/App.xcodeproj/project.pbxproj": `{ rootObject = P; objects = {
      P = { isa = PBXProject; targets = (T); };
      T = { isa = PBXNativeTarget; name = App; buildPhases = (X, Y); };
      Y = { isa = PBXShellScriptBuildPhase; };
      ${objects}
    }; }`,
    ...(xcodeproj && gemfileLock({ cocoapods: "1.15.2", xcodeproj })),
  },
});
const FOLDER = "X = { isa = PBXFileSystemSynchronizedRootGroup; };";
const exceptionFor = (phase) => `
  X = { isa = PBXFileSystemSynchronizedRootGroup; exceptions = (E); };
  E = { isa = PBXFileSystemSynchronizedGroupBuildPhaseMembershipExceptionSet; buildPhase = B; };
  B = { isa = PBX${phase}BuildPhase; };`;

test("reports a script that is a list", () =>
  checkDiagnostics(
    having("X = { isa = PBXShellScriptBuildPhase; shellScript = (a, b); };"),
    `
target 'App'
#      ^^^^^ warning project/unsupported-object: App.xcodeproj has a script phase that is stored as a list of lines, which crashes CocoaPods up to 1.17.0. To install, set the Project Format to Xcode 16.0.
`,
  ));

test("reports a synchronized folder under an old pin", () =>
  checkDiagnostics(
    having(FOLDER, "1.25.1"),
    `
target 'App'
#      ^^^^^ error project/unsupported-object: App.xcodeproj has a synchronized folder, and the xcodeproj 1.25.1 in Gemfile.lock crashes on that. Run bundle update xcodeproj to get 1.26.0 or newer, or choose Convert to Group for the folder in Xcode.
`,
  ));

test.each([
  ["error", "exceptions for the Resources phase", exceptionFor("Resources")],
  ["warning", "exceptions for the Sources phase", exceptionFor("Sources")],
  ["error", "the type PBXAppleScriptBuildPhase", "X = { isa = PBXAppleScriptBuildPhase; };"],
])("gives an %s for %s", (severity, words, objects) =>
  checkDiagnostics(
    having(objects, "1.28.1"),
    `
target 'App'
#      ^^^^^ ${severity} project/unsupported-object: …${words}…
`,
  ),
);

test.each([
  ["a synchronized folder without a pin", having(FOLDER)],
  ["a synchronized folder with a release that knows it", having(FOLDER, "1.26.0")],
  ["exceptions for a copy phase", having(exceptionFor("CopyFiles"))],
  ["an object that nothing refers to", having("Z = { isa = PBXAppleScriptBuildPhase; };")],
  [
    "exceptions for the sources of a project that needs no saving",
    having(
      `${exceptionFor("Sources")} Y = { isa = PBXShellScriptBuildPhase; name = "[CP] Check Pods Manifest.lock"; };`,
    ),
  ],
])("accepts %s", (_, options) => checkDiagnostics(options, "target 'App'"));

test("is silent on an unknown project", () =>
  checkDiagnostics(having(FOLDER, "1.25.1"), "project %x(cat PROJECT)\ntarget 'App'"));
