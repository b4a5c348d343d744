import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { gemfileLock } from "../../testing/gemfile-lock.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const inFormat = (version, files) => ({
  only: "project/newer-format",
  files: { ...xcodeProject("/App.xcodeproj", { App: {}, Clip: {} }, version), ...files },
});
const pinning = (xcodeproj, section) => gemfileLock({ cocoapods: "1.16.2", xcodeproj }, section);

test("reports a gap in the table once for the project", () =>
  checkDiagnostics(
    inFormat(90),
    `
target 'App'
#      ^^^^^ warning project/newer-format: App.xcodeproj has format 90, which crashes CocoaPods up to 1.17.0. To install, choose another Project Format in Xcode.
target 'Clip'
`,
  ));

test("names the release that knows the format", () =>
  checkDiagnostics(
    inFormat(70, pinning("1.27.0")),
    `
target 'App'
#      ^^^^^ error project/newer-format: App.xcodeproj has format 70, and the xcodeproj 1.27.0 in Gemfile.lock crashes on that. Run bundle update xcodeproj to get 1.28.0 or newer, or choose another Project Format in Xcode.
`,
  ));

test("says so if no release knows it", () =>
  checkDiagnostics(
    inFormat(101, pinning("1.28.1")),
    `
target 'App'
#      ^^^^^ error project/newer-format: … So do all releases up to 1.28.1. …
`,
  ));

test("only warns if another CocoaPods wrote the lockfile", () =>
  checkDiagnostics(
    inFormat(70, { ...pinning("1.27.0"), "/Podfile.lock": "COCOAPODS: 1.17.0\n" }),
    `
target 'App'
#      ^^^^^ warning project/newer-format
`,
  ));

test.each([
  ["the newest known format", inFormat(100)],
  ["a format that the pinned release knows", inFormat(77, pinning("1.27.0"))],
  ["a release that podls does not know", inFormat(90, pinning("1.29.0"))],
  ["a lockfile from such a release", inFormat(90, { "/Podfile.lock": "COCOAPODS: 1.18.0\n" })],
  ["a fork", inFormat(70, pinning("1.27.0", "GIT"))],
  ["a bundle without CocoaPods", inFormat(70, gemfileLock({ xcodeproj: "1.27.0" }))],
])("accepts %s", (_, options) => checkDiagnostics(options, "target 'App'"));

test("looks only at the oldest format of several projects", () =>
  checkDiagnostics(
    inFormat(90, xcodeProject("/Old.xcodeproj", { Old: {} }, 56)),
    "target('App') { project 'App' }\ntarget('Old') { project 'Old' }",
  ));

test.each(["project %x(cat PROJECT)", "module Xcodeproj; end"])("is silent after %s", (line) =>
  checkDiagnostics(inFormat(101), `${line}\ntarget 'App'`),
);
