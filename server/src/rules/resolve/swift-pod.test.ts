import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Swifty: { version: "1.0", source_files: "*.swift", swift_versions: ["4.0", "4.2"] },
  Mapped: { version: "1.0", source_files: "*.swift", module_map: "Mapped.modulemap" },
  Plain: { version: "1.0", source_files: "*.m", swift_versions: "4.0", module_map: "Plain.modulemap" },
});
const options = { only: "resolve/swift-pod", files };

test("names the Swift versions that the pod supports", () =>
  checkDiagnostics(
    options,
    inApp(`
supports_swift_versions '>= 5'
pod 'Swifty'
#   ^^^^^^^^ error resolve/swift-pod: Swifty supports Swift 4.0 and 4.2, which supports_swift_versions rules out for App.
`),
  ));

test("reports a static library with its own module map", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Mapped'
#   ^^^^^^^^ error resolve/swift-pod: Mapped has Swift and a module map of its own, which works only with use_frameworks!.
`),
  ));

test.each([
  "supports_swift_versions '>= 4.2'; pod 'Swifty'",
  "use_frameworks!; pod 'Mapped'",
  "supports_swift_versions '>= 5'; pod 'Plain'",
])("accepts one matching version, a framework, and a pod without Swift: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test("is silent on an unknown requirement", () =>
  checkDiagnostics(options, inApp("supports_swift_versions '>= 5', %x(cat SWIFT); pod 'Swifty'")));
