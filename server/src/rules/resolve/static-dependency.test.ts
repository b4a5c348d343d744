import { test } from "vitest";
import { DYNAMIC_BINARY, STATIC_BINARY, xcframework } from "../../testing/binaries.js";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const needingStatic = (attributes) => ({ version: "1.0", dependencies: { Static: [] }, ...attributes });
const files = specRepo({
  Static: { version: "1.0", source_files: "*.m", static_framework: true },
  Dynamic: needingStatic({ source_files: "*.swift" }),
  AlsoStatic: needingStatic({ source_files: "*.swift", static_framework: true }),
  Vague: needingStatic({ source_files: "Sources/*" }),
});
const options = { only: "resolve/static-dependency", files };

test("names the static pod", () =>
  checkDiagnostics(
    options,
    inApp(`
use_frameworks!
pod 'Dynamic'
#   ^^^^^^^^^ error resolve/static-dependency: Dynamic is built as a dynamic framework, so it cannot depend on the static Static. Link all pods statically.
`),
  ));

test.each(["pod 'Dynamic'", "use_frameworks!; pod 'AlsoStatic'"])("accepts static linkage: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test.each([
  "use_frameworks!; pod 'Vague'",
  "use_frameworks!; pod 'Dynamic'; pre_install {}",
  "use_frameworks!; pod 'Dynamic'; plugin 'cocoapods-keys'",
])("is silent where it is unknown how a pod is built: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test('offers the fix "Change to use_frameworks! :linkage => :static"', () =>
  checkFix(
    options,
    inApp("use_frameworks!; pod 'Dynamic'"),
    inApp("use_frameworks! :linkage => :static; pod 'Dynamic'"),
    { title: "Change to use_frameworks! :linkage => :static", safe: false },
  ));

const needingBinary = (name, onDisk) => ({
  ...options,
  files: {
    ...specRepo({
      Charts: { version: "1.0", source_files: "*.m", dependencies: { Geo: [] } },
      Geo: { version: "1.0", summary: "Geo", vendored_frameworks: name },
    }),
    ...onDisk,
  },
});
const STATIC_FRAMEWORK = { "/Pods/Geo/Geo.framework/Geo": STATIC_BINARY };

test.each([
  ["Geo.framework", STATIC_FRAMEWORK],
  ["Geo.xcframework", xcframework("/Pods/Geo/Geo.xcframework", { "ios/Geo.framework/Geo": STATIC_BINARY })],
])("reads the downloaded %s", (name, onDisk) =>
  checkDiagnostics(
    needingBinary(name, onDisk),
    inApp(`
use_frameworks!
pod 'Charts'
#   ^^^^^^^^ error resolve/static-dependency: Charts is built as a dynamic framework, so it cannot depend on the static ${name} of Geo. Link all pods statically.
`),
  ),
);

test.each([
  ["a dynamic binary", "Geo.framework", { "/Pods/Geo/Geo.framework/Geo": DYNAMIC_BINARY }],
  [
    "an xcframework of libraries",
    "Geo.xcframework",
    xcframework("/Pods/Geo/Geo.xcframework", { "ios/libGeo.a": STATIC_BINARY }),
  ],
  [
    "another version's download",
    "Geo.framework",
    { ...STATIC_FRAMEWORK, "/Pods/Manifest.lock": "PODS:\n  - Geo (0.9)\n" },
  ],
  ["a pod that is not downloaded", "Geo.framework", {}],
])("is silent on %s", (_, name, onDisk) =>
  checkDiagnostics(needingBinary(name, onDisk), inApp("use_frameworks!; pod 'Charts'")),
);

test("looks through a pod without sources", () => {
  const specs = specRepo({
    Charts: { version: "1.0", source_files: "*.m", dependencies: { Umbrella: [] } },
    Umbrella: { version: "1.0", summary: "All", dependencies: { Geo: [] } },
    Geo: { version: "1.0", static_framework: true },
  });
  return checkDiagnostics(
    { ...options, files: specs },
    inApp(`
use_frameworks!
pod 'Charts'
#   ^^^^^^^^ error resolve/static-dependency: … the static Geo. …
`),
  );
});
