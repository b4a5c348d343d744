import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/undefined-name" };

test("suggests the directive that was meant", () =>
  checkDiagnostics(
    options,
    `
use_framework!
^^^^^^^^^^^^^^ error podfile/undefined-name: use_framework! is not defined. Did you mean use_frameworks!?
`,
  ));

test("explains installer outside a hook", () =>
  checkDiagnostics(
    options,
    `
installer.pods_project
^^^^^^^^^ error podfile/undefined-name: installer exists only inside a hook. Put these lines in post_install do |installer| … end.
`,
  ));

test("explains a call before its def", () =>
  checkDiagnostics(
    options,
    `
shared_pods
^^^^^^^^^^^ error podfile/undefined-name: shared_pods is called before it is defined. Move its def above this line.
def shared_pods; end
`,
  ));

test("explains a variable that a def cannot see", () =>
  checkDiagnostics(
    options,
    `
version = '1.0'
def shared_pods; pod 'A', version; end
#                         ^^^^^^^ error podfile/undefined-name: A def cannot see the variable version. Pass it as an argument, or make it a constant by writing it in uppercase.
shared_pods
`,
  ));

test("explains text without quotes", () =>
  checkDiagnostics(
    options,
    `
pod Alamofire
#   ^^^^^^^^^ error podfile/undefined-name: Alamofire needs quotes: without them Ruby looks for a constant.
`,
  ));

test("explains an option's value without quotes", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :git => 'a.git', :branch => develop
#                                    ^^^^^^^ error podfile/undefined-name: develop is not defined. If it is meant as text, put it in quotes.
`,
  ));

test("explains a directive that was removed", () =>
  checkDiagnostics(
    options,
    `
dependency 'A'
^^^^^^^^^^ error podfile/undefined-name: dependency was removed from Podfiles. Write pod instead; dependency belongs in podspecs.
`,
  ));

test("only warns about a method that a plugin may add", () =>
  checkDiagnostics(
    options,
    `
house_style!
^^^^^^^^^^^^ warning podfile/undefined-name: house_style! is not defined, so CocoaPods fails here unless an installed plugin adds it.
`,
  ));

test("only warns about a name in another file", () =>
  checkDiagnostics(
    { ...options, files: { "/helpers.rb": "def shared_pods; use_framework!; end" } },
    `
require_relative 'helpers'
shared_pods
^^^^^^^^^^^ warning podfile/undefined-name: The code that runs here uses use_framework!, which nothing defines.
`,
  ));

test("reports only likely typos after code that podls cannot read", () =>
  checkDiagnostics(
    options,
    `
require 'house'
house_style!
use_framework!
^^^^^^^^^^^^^^ warning podfile/undefined-name: CocoaPods has no use_framework!. Did you mean use_frameworks!?
`,
  ));

test.each([
  "instance_variable_get(:@a); Float('1')",
  "plugin 'cocoapods-binary'; all_binary!",
  "def shared_pods; end; shared_pods",
  "NAME = 'A'; pod NAME",
])("accepts Ruby's own methods and those of known plugins: %j", (text) => checkDiagnostics(options, text));

test.each(["house_style!\nplugin 'cocoapods-house' if ENV['HOUSE']", "require 'house'\npod Alamofire"])(
  "is silent where unknown code may define the name: %j",
  (text) => checkDiagnostics(options, text),
);

test.each([
  ["Change to pod", "dependency 'A'", "pod 'A'"],
  ["Change to 'Alamofire'", "pod Alamofire", "pod 'Alamofire'"],
])("offers the safe fix %j", (title, before, after) =>
  checkFix(options, before, after, { title, safe: true }),
);

test('offers the fix "Change to use_frameworks!"', () =>
  checkFix(options, "use_framework!", "use_frameworks!", {
    title: "Change to use_frameworks!",
    safe: false,
  }));

test("explains a line that was copied from a podspec, and fixes it", async () => {
  await checkDiagnostics(
    options,
    `
s.dependency 'A'
^ error podfile/undefined-name: s.dependency belongs in a podspec. In a Podfile, write pod.
`,
  );
  await checkFix(options, "spec.dependency 'A', '1.0'", "pod 'A', '1.0'", {
    title: "Change to pod",
    safe: true,
  });
});
