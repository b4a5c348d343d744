import { test } from "vitest";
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
