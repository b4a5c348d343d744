import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const swift = (dependency, sources = "*.swift") => ({
  version: "1.0",
  source_files: sources,
  dependencies: { [dependency]: [] },
});
const files = specRepo({
  Swifty: swift("Plain"),
  Vague: swift("Plain", "*.{h,m,swift}"),
  Tidy: swift("Modular"),
  Plain: { version: "1.0", source_files: "*.{h,m}" },
  Modular: { version: "1.0", source_files: "*.{h,m}", pod_target_xcconfig: { DEFINES_MODULE: "YES" } },
});
const options = { only: "resolve/missing-module", files };

test("names the pod without a module", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Swifty'
#   ^^^^^^^^ error resolve/missing-module: Swifty is written in Swift and cannot import Plain without a module. Add use_modular_headers!, or :modular_headers => true for it.
`),
  ));

test.each([
  "pod 'Swifty'; pod 'Plain', :modular_headers => true",
  "use_modular_headers!; pod 'Swifty'",
  "use_frameworks!; pod 'Swifty'",
  "pod 'Tidy'",
])("accepts each way to define a module: %j", (lines) => checkDiagnostics(options, inApp(lines)));

test.each([
  "pod 'Vague'",
  "plugin 'cocoapods-keys'; pod 'Swifty'",
  "pre_install {}; pod 'Swifty'",
  "use_frameworks! if ENV['FRAMEWORKS']; pod 'Swifty'",
])("is silent where the language is unknown, or something else may change how pods are built: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test.each([
  [
    "Add use_modular_headers!",
    "platform :ios, '15.0'\ntarget 'App' do\n  pod 'Swifty'\nend",
    "platform :ios, '15.0'\ntarget 'App' do\n  use_modular_headers!\n  pod 'Swifty'\nend",
  ],
  [
    "Add use_modular_headers!",
    "platform :ios, '15.0'\ntarget('App') { pod 'Swifty' }",
    "platform :ios, '15.0'\nuse_modular_headers!\ntarget('App') { pod 'Swifty' }",
  ],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
