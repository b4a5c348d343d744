import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/invalid-dependency", path: "/Kit.podspec" };

test("reports a line without a name or with an equals sign", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.dependency
# ^^^^^^^^^^ error podspec/invalid-dependency: dependency needs the name of a pod.
s.dependency = 'A'
# ^^^^^^^^^^ error podspec/invalid-dependency: dependency takes no equals sign.
`),
  ));

test("reports a dependency on the spec itself or on its parent", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.dependency 'Kit'
#            ^^^^^ error podspec/invalid-dependency: Kit cannot depend on itself.
s.subspec('Core') { |core| core.dependency 'Kit' }
#                                          ^^^^^ error podspec/invalid-dependency: Kit/Core cannot depend on Kit, which contains it. Move the shared files into a subspec such as Core, and depend on that.
`),
  ));

test("reports options that only a Podfile has", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.dependency 'A', :git => 'a.git'
#                 ^^^^^^^^^^^^^^^ error podspec/invalid-dependency: A podspec cannot say where a dependency comes from. Remove :git, and put it on a pod line in the Podfile.
s.dependency 'B', :configuration => 'Debug'
#                 ^^^^^^^^^^^^^^^^^^^^^^^^^ error podspec/invalid-dependency: Only :configurations, in the plural and on a dependency for all platforms, is allowed here.
s.ios.dependency 'C', :configurations => 'Debug'
#                     ^^^^^^^^^^^^^^^^^^^^^^^^^^ error podspec/invalid-dependency: Only :configurations, in the plural and on a dependency for all platforms, is allowed here.
s.dependency 'D', :configurations => ['Debug', 'Beta']
#                                              ^^^^^^ error podspec/invalid-dependency: A podspec can limit a dependency only to Debug or Release, not to Beta.
`),
  ));

test("reports a requirement that is not a string", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.dependency 'A', s.version
#                 ^^^^^^^^^ error podspec/invalid-dependency: Each requirement of a dependency must be a string of its own.
s.dependency 'B', ['> 1', '< 2']
#                 ^^^^^^^^^^^^^^ error podspec/invalid-dependency: Each requirement of a dependency must be a string of its own.
`),
  ));

test.each([
  "s.dependency 'A', '> 1', '< 2', :configurations => %w[debug Release]",
  "s.dependency 'KitExtras'",
  "s.subspec('CoreUI') { |ui| ui.dependency 'Kit/Core' }",
  "s.ios.dependency 'A', s.version",
])("accepts what CocoaPods accepts: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each([
  "s.dependency 'A', PINNED",
  "s.dependency 'A', ENV['A_VERSION']",
  "s.dependency(*%x(cat PODS).lines)",
  "s.dependency 'A', :configurations => %x(cat CONFIGURATION)",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test('offers the safe fix "Remove ="', () =>
  checkFix(
    options,
    completePodspec("s.dependency = 'A', '1.0'"),
    completePodspec("s.dependency 'A', '1.0'"),
    { title: "Remove =", safe: true },
  ));

test.each([
  ["Remove the dependency", "s.dependency 'Kit'\ns.dependency 'A'", "s.dependency 'A'"],
  ["Change to s.version.to_s", "s.dependency 'A', s.version", "s.dependency 'A', s.version.to_s"],
  ["Change to *['> 1', '< 2']", "s.dependency 'A', ['> 1', '< 2']", "s.dependency 'A', *['> 1', '< 2']"],
  ["Remove it", "s.dependency 'A', nil", "s.dependency 'A'"],
  ["Remove it", "s.dependency 'A', :git => 'a.git'", "s.dependency 'A'"],
])("offers the fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: false }),
);

test("does not just drop the equals sign before an array", () =>
  checkNoFix(options, completePodspec("s.dependency = ['A', '1.0']")));
