import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Old: ["1.0", { version: "2.0", deprecated_in_favor_of: "Modern" }],
  Abandoned: { version: "1.0", deprecated: true },
  Helper: { version: "1.0", dependencies: { Abandoned: [] } },
});
const options = { only: "resolve/deprecated-pod", files };

test("names the successor, if there is one", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Old'
#   ^^^^^ warning resolve/deprecated-pod: Old is deprecated in favor of Modern.
pod 'Abandoned'
#   ^^^^^^^^^^^ warning resolve/deprecated-pod: Abandoned is deprecated.
pod 'Helper'
`),
  ));

test("is information for a dependency of a pod", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Helper'
#   ^^^^^^^^ information resolve/deprecated-pod: Helper pulls in Abandoned, which is deprecated.
`),
  ));

test("is information in a podspec", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec" },
    `
Pod::Spec.new { |s| s.dependency 'Old' }
#                                ^^^^^ information resolve/deprecated-pod: Old is deprecated in favor of Modern.
`,
  ));

test.each(["pod 'Old', '1.0'", "pod 'Old', :git => 'old.git'"])(
  "accepts an earlier version, and a git pod of the same name: %j",
  (lines) => checkDiagnostics(options, inApp(lines)),
);

test("is silent on an unknown name", () => checkDiagnostics(options, inApp("pod %x(cat NAME)")));

test("warns of a local pod", () =>
  checkDiagnostics(
    { ...options, files: { "/Kit/Kit.podspec": completePodspec("s.deprecated = true") } },
    inApp(`
pod 'Kit', :path => 'Kit'
#   ^^^^^ warning resolve/deprecated-pod: Kit is deprecated.
`),
  ));
