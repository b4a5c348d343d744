import { test } from "vitest";
import { DYNAMIC_BINARY, STATIC_BINARY, xcframework } from "../../testing/binaries.js";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const having = (binaries, source = "/Sources/Kit.m") => ({
  only: "path/broken-xcframework",
  path: "/Kit.podspec",
  files: { [source]: "", ...xcframework("/Geo.xcframework", binaries) },
});
const reports = (options, problem) =>
  checkDiagnostics(
    options,
    completePodspec(`
s.vendored_frameworks = '*.xcframework'
#                       ^^^^^^^^^^^^^^^ error path/broken-xcframework: CocoaPods cannot install Geo.xcframework: it ${problem}.
`),
  );
const PODSPEC = completePodspec("s.vendored_frameworks = '*.xcframework'");
const MIXED = { "ios/Geo.framework/Geo": STATIC_BINARY, "sim/Geo.framework/Geo": DYNAMIC_BINARY };

test.each([
  ["lists no framework or library in its Info.plist", {}],
  ["holds Geo.o, which is neither a framework nor a library", { "ios/Geo.o": "" }],
  [
    "holds the dynamic library libGeo.dylib, and only a framework may be dynamic",
    { "ios/libGeo.dylib": DYNAMIC_BINARY },
  ],
  ["is static for ios but dynamic for sim", MIXED],
  [
    "is a library for ios but a framework for sim",
    { "ios/libGeo.a": STATIC_BINARY, "sim/Geo.framework/Geo": STATIC_BINARY },
  ],
  [
    "holds libraries with different names: libGeo and libSim",
    { "ios/libGeo.a": STATIC_BINARY, "sim/libSim.a": STATIC_BINARY },
  ],
])("says that it %s", (problem, binaries) => reports(having(binaries), problem));

test("reports a missing Info.plist", () =>
  reports({ ...having({}), files: { "/Geo.xcframework/ios/libGeo.a": "" } }, "has no Info.plist"));

test("accepts slices that agree", () =>
  checkDiagnostics(having({ "ios/libGeo.a": STATIC_BINARY, "sim/libGeo.a": STATIC_BINARY }), PODSPEC));

test("does not compare the slices of a pod without sources", () =>
  checkDiagnostics(having(MIXED, "/Sources/Kit.h"), PODSPEC));

test("is silent on a binary that has not been fetched", () =>
  checkDiagnostics(having({ ...MIXED, "ios/Geo.framework/Geo": "version https://git-lfs" }), PODSPEC));
