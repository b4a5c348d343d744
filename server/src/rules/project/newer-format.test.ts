import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const options = { only: "project/newer-format" };
const inFormat = (version) => ({
  ...options,
  files: xcodeProject("/App.xcodeproj", { App: {}, Clip: {} }, version),
});

test("reports the project once", () =>
  checkDiagnostics(
    inFormat(101),
    `
target 'App'
#      ^^^^^ warning project/newer-format: App.xcodeproj has format 101, which CocoaPods does not know. Choose an older Project Format in Xcode.
target 'Clip'
`,
  ));

test("accepts the newest known format", () => checkDiagnostics(inFormat(100), "target 'App'"));

test("is silent on an unknown project", () =>
  checkDiagnostics(inFormat(101), "project %x(cat PROJECT)\ntarget 'App'"));
