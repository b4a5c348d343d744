import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/undefined-name", path: "/Kit.podspec" };

test("reports attributes and methods that a spec does not have", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source_file = 'Kit.m'
# ^^^^^^^^^^^ error podspec/undefined-name: A podspec has no attribute source_file. Did you mean source_files?
s.flavor = 'mint'
# ^^^^^^ error podspec/undefined-name: A podspec has no attribute flavor.
`),
  ));

test("only warns about a method that a plugin may add", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.publish_now
# ^^^^^^^^^^^ warning podspec/undefined-name: A podspec has no method publish_now.
`),
  ));

test("reports an attribute that was removed", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.clean_paths = 'Demo'
# ^^^^^^^^^^^ error podspec/undefined-name: clean_paths was removed from podspecs. Delete it: unused files are now removed anyway. List those to keep in preserve_paths.
`),
  ));

test("reports an attribute that is used in the wrong way", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.frameworks 'UIKit'
# ^^^^^^^^^^ error podspec/undefined-name: frameworks is set with an equals sign.
s.libraries += ['z']
# ^^^^^^^^^ error podspec/undefined-name: libraries can be set but not read back. Build its value in a variable, and assign that once.
s.ios.version = '2.0'
#     ^^^^^^^ error podspec/undefined-name: version cannot be set for one platform alone.
`),
  ));

test("reports a required attribute without its equals sign only once", () =>
  checkDiagnostics(
    { ...options, only: "podspec" },
    completePodspec(`
s.summary = 'Draws charts.'
# ^^^^^^^ error podspec/undefined-name: summary is set with an equals sign.
`).replace("summary =", "summary"),
  ));

test("reports a line that was copied from a Podfile", () =>
  checkDiagnostics(
    options,
    completePodspec(`
pod 'A'
^^^ error podspec/undefined-name: pod belongs in a Podfile. In a podspec, write s.dependency.
`),
  ));

test("reports the wrong name for the spec", () =>
  checkDiagnostics(
    options,
    completePodspec(`
spec.frameworks = 'UIKit'
^^^^ error podspec/undefined-name: spec is not defined here. This block calls the spec s.
`),
  ));

test("reports a block without a parameter", () =>
  checkDiagnostics(
    options,
    `
Pod::Spec.new do
  s.name = 'Kit'
# ^ error podspec/undefined-name: s is not defined here. The block needs a parameter, as in do |s|.
end
`,
  ));

test("reports a call of a plain def", () =>
  checkDiagnostics(
    options,
    `
def kit_version; '1.0'; end
Pod::Spec.new { |s| s.version = kit_version }
#                               ^^^^^^^^^^^ error podspec/undefined-name: A podspec cannot call its own plain def kit_version. Write def self.kit_version.
`,
  ));

test("only warns about a typo after code that podls cannot read", () =>
  checkDiagnostics(
    options,
    completePodspec(`
require 'house_style'
s.source_file = 'Kit.m'
# ^^^^^^^^^^^ warning podspec/undefined-name: A podspec has no attribute source_file. Did you mean source_files?
s.flavor = 'mint'
`),
  ));

test("accepts names that exist", () =>
  checkDiagnostics(
    options,
    completePodspec("s.framework = 'UIKit'; s.ios.frameworks = 'UIKit'; puts s.version"),
  ));

test.each(["install_modules_dependencies(s); s.version = KIT_VERSION", "settings.flavor = 'mint'"])(
  "is silent on unknown names that the Podfile may define: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test("accepts a plain def in a module's block", () =>
  checkDiagnostics(
    options,
    "Module.new do\n  def one; 1; end\n  def two; one + 1; end\nend\nPod::Spec.new {}",
  ));

test.each([
  ["Change to s", "spec.frameworks = 'UIKit'", "s.frameworks = 'UIKit'"],
  ["Add =", "s.frameworks 'UIKit'", "s.frameworks = 'UIKit'"],
  ["Add =", "s.module_name 'Kit'", "s.module_name = 'Kit'"],
  ["Add =", "s.public_header_files 'Kit.h'", "s.public_header_files = 'Kit.h'"],
  ["Add =", "s.static_framework true", "s.static_framework = true"],
  ["Add =", "s.frameworks('UIKit', 'MapKit')", "s.frameworks = 'UIKit', 'MapKit'"],
  ["Add =", "s.platforms :ios => '15.0'", "s.platforms = { :ios => '15.0' }"],
  ["Add =", "s.platforms(:ios => '15.0')", "s.platforms = { :ios => '15.0' }"],
  ["Change to s.dependency", "pod 'A', '~> 1.0'", "s.dependency 'A', '~> 1.0'"],
  ["Change to s.dependency", "dependency 'A'", "s.dependency 'A'"],
  ["Change to s.ios.dependency", "s.ios.pod 'A'", "s.ios.dependency 'A'"],
  ["Change to a.dependency", "s.subspec('A') { |a| pod 'B' }", "s.subspec('A') { |a| a.dependency 'B' }"],
  ["Change to default_subspecs", "s.preferred_dependency = :none", "s.default_subspecs = :none"],
  ["Change to def self.v", "def v; '1'; end\ns.version = v", "def self.v; '1'; end\ns.version = v"],
])("offers the safe fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: true }),
);

test.each([
  ["Change to resources", "s.resourses = 'Images/*'", "s.resources = 'Images/*'"],
  ["Change to s.dependency", "pod 'A', :git => 'a.git'", "s.dependency 'A', :git => 'a.git'"],
  ["Set it for all platforms", "s.ios.static_framework = true", "s.static_framework = true"],
  ["Remove it", "s.clean_paths = 'Demo'\ns.frameworks = 'UIKit'", "s.frameworks = 'UIKit'"],
])("offers the fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: false }),
);
