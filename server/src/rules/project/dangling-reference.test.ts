import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const withFiles = (ids) => ({
  only: "project/dangling-reference",
  files: {
    "/App.xcodeproj/project.pbxproj": `{ rootObject = P; objects = {
      P = { isa = PBXProject; mainGroup = G; };
      G = { isa = PBXGroup; children = (${ids}); };
      F = { isa = PBXFileReference; };
      UNUSED = { isa = PBXBuildFile; fileRef = GONE; };
    }; }`,
  },
});

test("counts the references", () =>
  checkDiagnostics(
    withFiles("F, A, B"),
    `
target 'App'
#      ^^^^^ warning project/dangling-reference: App.xcodeproj has 2 references to objects that are not in it, as a merge can leave behind. Restore the objects, or remove the references from project.pbxproj.
`,
  ));

test("accepts one in an object that is never loaded", () => checkDiagnostics(withFiles("F"), "target 'App'"));

test("is silent on an unknown project", () =>
  checkDiagnostics(withFiles("A"), "project %x(cat PROJECT)\ntarget 'App'"));
