import { expect, test } from "vitest";
import { inApp, inLibrary, podfileWith } from "../../testing/build-fixture.js";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const CODE = "info-plist-in-sources";
const library = inLibrary(CODE, ["Info.plist", "Kit.swift", "Shaders/Glow.metal"]);
const app = inApp(CODE, {
  pods: { Charts: { source_files: "Sources/*" } },
  files: { "/Pods/Charts/Sources/Info.plist": "", "/Pods/Charts/Sources/Charts.m": "" },
});

test("notes a pattern that matches an Info.plist", () =>
  checkDiagnostics(
    library,
    completePodspec(`
s.source_files = 'Sources/**/*'
#                ^^^^^^^^^^^^^^ information build/${CODE}: This takes an Info.plist for a source file, which can fail with "Multiple commands produce Info.plist". Name the extensions of the sources.
`),
  ));

test("names the extensions of all other files", () =>
  checkFix(
    library,
    completePodspec("s.source_files = 'Sources/**/*'"),
    completePodspec("s.source_files = 'Sources/**/*.{metal,swift}'"),
  ));

test.each(["s.source_files = 'Sources'", "s.exclude_files = '**/*.plist'", "s.exclude_files = `ls`"])(
  "is silent with %s",
  (line) => checkDiagnostics(library, completePodspec(line)),
);

test("notes a downloaded pod only as a framework", async () => {
  expect(await diagnosticsIn(app, podfileWith("use_frameworks!\npod 'Charts'"))).toHaveLength(1);
  expect(await diagnosticsIn(app, podfileWith("pod 'Charts'"))).toEqual([]);
});
