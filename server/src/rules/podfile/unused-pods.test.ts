import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const options = { only: "podfile/unused-pods" };

test("reports pods outside any target", () =>
  checkDiagnostics(
    options,
    `
platform :ios
pod 'A'
#   ^^^ warning podfile/unused-pods: No target inherits from the top level, so A will not be linked into anything. Add a target block.
`,
  ));

test("is an error without a platform, and shortens a long list", () =>
  checkDiagnostics(
    options,
    `
pod 'A'; pod 'B'; pod 'C'; pod 'D'; pod 'E'
#   ^^^ error podfile/unused-pods: No target inherits from the top level, so A, B, C and 2 more will not be linked into anything. Add a target block.
`,
  ));

test("reports an abstract target whose targets do not inherit", () =>
  checkDiagnostics(
    options,
    `
platform :ios
abstract_target 'Shared' do
  pod 'A'
#     ^^^ warning podfile/unused-pods: No target inherits from the abstract target Shared, so A will not be linked into anything. Its targets are cut off by inherit! or by a platform of their own.
  target('App') { inherit! :search_paths }
end
`,
  ));

test("accepts pods that one target inherits", () =>
  checkDiagnostics(options, "pod 'A'; target 'App'; target('Tests') { inherit! :search_paths }"));

test("leaves link_with to podfile/obsolete-form", () =>
  checkDiagnostics(options, "pod 'A'; link_with 'App'"));

test.each(["pod 'A'; target 'App' if ENV['APP']", "require 'house'; pod 'A'; house_targets"])(
  "is silent where unknown code or a condition may add a target: %j",
  (text) => checkDiagnostics(options, text),
);

test('offers the fix "Add target App"', () =>
  checkFix(options, "pod 'A'\n", "pod 'A'\n\ntarget 'App' do\nend\n", {
    title: "Add target App",
    safe: false,
  }));

test('offers the fix "Add target Shop" with the Xcode project\'s name for it', () =>
  checkFix(
    { ...options, files: xcodeProject("/Shop.xcodeproj", { Shop: {} }) },
    "pod 'A'",
    "pod 'A'\n\ntarget 'Shop' do\nend\n",
    { title: "Add target Shop", safe: false },
  ));
