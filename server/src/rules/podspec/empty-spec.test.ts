import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const spec = (lines) => `Pod::Spec.new do |s|\n  s.name = 'Kit'\n  ${lines}\nend\n`;
const options = { only: "podspec/empty-spec", path: "/Kit.podspec" };

test("reports a spec without content", () =>
  checkDiagnostics(
    options,
    `
Pod::Spec.new do |s|
#         ^^^ error podspec/empty-spec: Kit is empty: it has no source files, resources, binaries or dependencies.
  s.name = 'Kit'
  s.resources = []
end
`,
  ));

test("names the platforms on which a subspec is empty", () =>
  checkDiagnostics(
    options,
    `
Pod::Spec.new do |s|
  s.name = 'Kit'
  s.platforms = { :ios => '15.0', :osx => '12.0' }
  s.subspec 'UI' do |ui|
#   ^^^^^^^ error podspec/empty-spec: Kit/UI is empty on macOS: it has no source files, resources, binaries or dependencies.
    ui.ios.source_files = 'UI/*'
  end
end
`,
  ));

test.each([
  "s.source_files = ['Sources/*']",
  "s.resources = 'Images/*'",
  "s.resource_bundles = { 'Kit' => 'Images/*' }",
  "s.on_demand_resources = { 'Levels' => 'Levels/*' }",
  "s.preserve_paths = 'script.sh'",
  "s.vendored_libraries = 'libKit.a'",
  "s.vendored_frameworks = 'Kit.xcframework'",
  "s.dependency 'Other'",
  "s.dependency 'Other'; s.subspec 'Inheriting'",
  "s.platform = :ios; s.ios.dependency 'Other'",
])("accepts a spec with content: %j", (lines) => checkDiagnostics(options, spec(lines)));

test.each(["s.resources = %x(ls)", "add_sources(s)", "s.resources = 'Images/*' if ENV['IMAGES']"])(
  "is silent where the content is unknown: %j",
  (lines) => checkDiagnostics(options, spec(lines)),
);

test('offers the fix "Add s.source_files"', () =>
  checkFix(
    options,
    "Pod::Spec.new do |s|\n  s.name = 'Kit'\nend",
    "Pod::Spec.new do |s|\n  s.name = 'Kit'\n  s.source_files = 'Sources/**/*.{h,m,swift}'\nend",
    { title: "Add s.source_files", safe: false },
  ));
