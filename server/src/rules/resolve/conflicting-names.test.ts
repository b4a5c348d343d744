import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const vendoring = (path) => ({ version: "1.0", vendored_frameworks: path });
const files = specRepo({
  Geo: { version: "1.0", source_files: "*.m" },
  Maps: vendoring("Vendor/Geo.framework"),
  Places: vendoring("geo.framework"),
  One: vendoring("*.framework"),
  Two: vendoring("*.framework"),
});
const options = { only: "resolve/conflicting-names", files };

test("compares vendored frameworks in any case", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Maps'
pod 'Places'
#   ^^^^^^^^ error resolve/conflicting-names: Places and Maps both provide geo.framework, so App cannot have both.
`),
  ));

test("does not compare them with the frameworks that are built", () =>
  checkDiagnostics(
    options,
    inApp(`
use_frameworks!
pod 'Geo'
pod 'Maps'
`),
  ));

test("accepts a static library of the same name", () =>
  checkDiagnostics(options, inApp("pod 'Geo'; pod 'Maps'")));

test("is silent on patterns, whose matches are unknown", () =>
  checkDiagnostics(options, inApp("pod 'One'; pod 'Two'")));

const withKit = (line, ...paths) => ({
  ...options,
  files: {
    ...files,
    "/Kit/Kit.podspec": completePodspec(line),
    ...Object.fromEntries(paths.map((path) => [`/Kit/${path}`, ""])),
  },
});
const WITH_LIBRARY = withKit("s.vendored_libraries = '*.a'", "libGeo.a");

test("reports two files of one pod", () =>
  checkDiagnostics(
    withKit("s.vendored_frameworks = '*/*.framework'", "A/X.framework/X", "B/X.framework/X"),
    inApp(`
pod 'Kit', :path => 'Kit'
#   ^^^^^ error resolve/conflicting-names: Kit vendors two files named X.framework, so App cannot have both.
`),
  ));

test("compares a vendored library with those that are built", () =>
  checkDiagnostics(
    WITH_LIBRARY,
    inApp(`
pod 'Geo'
pod 'Kit', :path => 'Kit'
#   ^^^^^ error resolve/conflicting-names: Kit vendors libGeo.a, and Geo is built into a library of that name, so App cannot have both.
`),
  ));

test.each(["use_frameworks!", "target('Clip') { use_frameworks! }"])(
  "accepts that library after %s, which renames the pod's",
  (line) => checkDiagnostics(WITH_LIBRARY, inApp(`pod 'Geo'; pod 'Kit', :path => 'Kit'; ${line}`)),
);
