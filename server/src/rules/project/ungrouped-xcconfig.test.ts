import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const inGroups = (first, second, tree = "<group>") => ({
  only: "project/ungrouped-xcconfig",
  files: {
    "/App.xcodeproj/project.pbxproj": `{ rootObject = P; objects = {
      P = { isa = PBXProject; mainGroup = G; targets = (T); };
      T = { isa = PBXNativeTarget; name = App; buildConfigurationList = L; };
      G = { isa = PBXGroup; children = (H, ${first}); };
      H = { isa = PBXGroup; children = (${second}); };
      L = { isa = XCConfigurationList; buildConfigurations = (D); };
      D = { isa = XCBuildConfiguration; name = Debug; baseConfigurationReference = F; };
      F = { isa = PBXFileReference; path = Config/Own.xcconfig; sourceTree = "${tree}"; };
    }; }`,
  },
});

test("reports a file in no group", () =>
  checkDiagnostics(
    inGroups("", ""),
    `
target 'App'
#      ^^^^^ error project/ungrouped-xcconfig: CocoaPods crashes on App.xcodeproj: the Debug configuration is based on Own.xcconfig, which is in no group. In Xcode, add the file to the project and choose it for the configuration again.
`,
  ));

test("reports a file in two groups", () =>
  checkDiagnostics(
    inGroups("F", "F"),
    `
target 'App'
#      ^^^^^ error project/ungrouped-xcconfig: … which is in 2 groups. In project.pbxproj, remove it from all but one.
`,
  ));

test.each([inGroups("", "F"), inGroups("F, F", ""), inGroups("", "", "SOURCE_ROOT")])(
  "accepts one group, or a path that needs none (%#)",
  (options) => checkDiagnostics(options, "target 'App'"),
);

test("is silent on an unknown project", () =>
  checkDiagnostics(inGroups("", ""), "project %x(cat PROJECT)\ntarget 'App'"));
