import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const spec = (lines) => completePodspec(`s.platform = :ios, '15.0'\n${lines.replace(/^\n/, "")}`);
const options = {
  only: "path/swift-setup",
  path: "/Kit.podspec",
  files: { "/Sources/Kit.swift": "", "/Legacy/Kit.m": "" },
};
const withVersionFile = { ...options, files: { ...options.files, "/.swift-version": "4.2\n" } };

test("reports a missing Swift version and a missing iOS version", () =>
  checkDiagnostics(
    options,
    `
Pod::Spec.new do |s|
#         ^^^ error path/swift-setup: Swift needs iOS 8 or newer. Set ios.deployment_target.
#         ^^^ warning path/swift-setup: The pod has Swift files but no swift_version, so pod lib lint falls back to Swift 4.0.
  s.name = 'Kit'
  s.source_files = 'Sources/*'
end
`,
  ));

test("says that .swift-version is obsolete", () =>
  checkDiagnostics(
    withVersionFile,
    `
Pod::Spec.new do |s|
#         ^^^ information path/swift-setup: The .swift-version file is obsolete. Set swift_version in the podspec.
  s.name = 'Kit'
  s.platform = :ios, '8.0'
  s.source_files = 'Sources/*'
end
`,
  ));

test("reports a .swift-version that contradicts the podspec", () =>
  checkDiagnostics(
    withVersionFile,
    `
Pod::Spec.new do |s|
  s.name = 'Kit'
  s.platform = :osx
  s.source_files = 'Sources/*'
  s.swift_versions = ['5.0', '6.0']
#                    ^^^^^^^^^^^^^^ error path/swift-setup: .swift-version says 4.2, which is not among these Swift versions. Delete that file.
end
`,
  ));

test.each([
  "s.swift_versions = ['4.2', '5.0']",
  "s.source_files = 'Legacy/*'",
  "s.swift_version = '4.2'; s.platform = :ios; s.frameworks = 'XCTest'",
])("accepts %j", (lines) => checkDiagnostics(withVersionFile, spec(lines)));

test.each([
  "s.swift_version = %x(cat SWIFT)",
  "house_style(s)",
  "s.swift_version = '4.2'; s.platform = :ios, %x(cat IOS)",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(withVersionFile, spec(lines)));

test.each([
  ["5.0", options],
  ["4.2", withVersionFile],
])("adds Swift %s", (version, project) => {
  const after = spec("").replace("s.version = '1.0.0'\n", `$&s.swift_version = '${version}'\n`);
  return checkFix(project, spec(""), after, { title: "Add s.swift_version", safe: false });
});
