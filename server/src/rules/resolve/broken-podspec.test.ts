import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Loop: { version: "1.0", dependencies: { Pool: [] } },
  Pool: { version: "1.0", dependencies: { Loop: [] } },
  Hollow: { version: "1.0", default_subspecs: "Gone", subspecs: [{ name: "Core" }] },
  Tested: { version: "1.0", testspecs: [{ name: "Tests", test_type: "unit" }] },
  Leaning: { version: "1.0", dependencies: { "Tested/Tests": [] } },
});
const options = { only: "resolve/broken-podspec", files };

test("reports a cycle", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Loop'
#   ^^^^^^ error resolve/broken-podspec: These pods depend on each other in a circle: Loop → Pool → Loop.
`),
  ));

test("reports a default subspec that does not exist", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Hollow'
#   ^^^^^^^^ error resolve/broken-podspec: Hollow 1.0 names a default subspec, Hollow/Gone, that it does not have.
`),
  ));

test("reports a dependency on a test spec", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Leaning'
#   ^^^^^^^^^ error resolve/broken-podspec: Leaning depends on Tested/Tests, which is a test spec.
`),
  ));

test("accepts a subspec that avoids the default ones", () =>
  checkDiagnostics(options, inApp("pod 'Hollow/Core'")));

test("is silent on an unknown requirement", () =>
  checkDiagnostics(options, inApp("pod 'Loop', %x(cat VERSION)")));
