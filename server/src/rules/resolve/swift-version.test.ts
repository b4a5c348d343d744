import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const specs = specRepo({
  Bare: { version: "1.0", source_files: "*.swift" },
  Versioned: { version: "1.0", source_files: "*.swift", swift_version: "5.0" },
  Vague: { version: "1.0", source_files: "*" },
});
const using = (version) => ({ debug: { SWIFT_VERSION: version }, release: { SWIFT_VERSION: version } });
const having = (targets) => ({
  only: "resolve/swift-version",
  files: { ...specs, ...xcodeProject("/App.xcodeproj", targets) },
});
const IN_BOTH = "pod 'Bare'\ntarget 'App'\ntarget 'Clip'";

test("reports targets without a version", () =>
  checkDiagnostics(
    having({ App: {} }),
    inApp(`
pod 'Bare'
#   ^^^^^^ error resolve/swift-version: Bare names no Swift version, and SWIFT_VERSION is not set for App. Set it in Xcode, or set swift_version in the podspec.
`),
  ));

test("reports targets that differ", () =>
  checkDiagnostics(
    having({ App: using("5.0"), Clip: using("6.0") }),
    `
pod 'Bare'
#   ^^^^^^ error resolve/swift-version: Bare names no Swift version, and its targets differ: App has 5.0 and Clip has 6.0. Give them the same SWIFT_VERSION in Xcode.
target 'App'
target 'Clip'
`,
  ));

test("accepts one target with a version", () =>
  checkDiagnostics(having({ App: using("5.0"), Clip: {} }), IN_BOTH));

test("accepts different versions for different builds", () =>
  checkDiagnostics(
    having({ App: using("5.0"), Clip: using("6.0") }),
    `${IN_BOTH} do\n  use_frameworks!\nend`,
  ));

test.each(["pod 'Versioned'", "pod 'Vague'", "pod 'Bare'; pre_install {}"])("is silent on %s", (lines) =>
  checkDiagnostics(having({ App: {} }), inApp(lines)),
);

test("is silent where an xcconfig file that may set it is missing", () =>
  checkDiagnostics(having({ App: { xcconfig: "Gone.xcconfig" } }), inApp("pod 'Bare'")));

test("names the Podfile's own way to set it without integration", async () => {
  const podfile = (lines) => `install! 'cocoapods', :integrate_targets => false\n${inApp(lines)}`;
  await checkDiagnostics(
    having({}),
    podfile(`
pod 'Bare'
#   ^^^^^^ error resolve/swift-version: … Set current_target_definition.swift_version, or …
`),
  );
  await checkDiagnostics(having({}), podfile("pod 'Bare'; current_target_definition.swift_version = '5.0'"));
});
