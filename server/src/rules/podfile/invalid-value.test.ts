import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/invalid-value" };

test("lists the symbols that a directive takes", () =>
  checkDiagnostics(
    options,
    `
platform 'ios'
#        ^^^^^ error podfile/invalid-value: platform takes :osx, :ios, :tvos, :visionos, :watchos or :macos, not "ios".
project 'App', 'Beta' => :beta
#                        ^^^^^ error podfile/invalid-value: A build configuration's type takes :debug or :release, not :beta.
use_frameworks! :linkage => 'static'
#                           ^^^^^^^^ error podfile/invalid-value: :linkage takes :static or :dynamic, not "static".
target('App') { inherit! :searchpaths }
#                        ^^^^^^^^^^^^ error podfile/invalid-value: inherit! takes :search_paths, :complete or :none, not :searchpaths.
`,
  ));

test("reports arguments of the wrong type", () =>
  checkDiagnostics(
    options,
    `
install! :cocoapods, :share_schemes_for_development_pods => 'Kit'
#        ^^^^^^^^^^ error podfile/invalid-value: install! starts with the string 'cocoapods', not :cocoapods.
#                                                           ^^^^^ error podfile/invalid-value: :share_schemes_for_development_pods takes true, false or an array, not "Kit".
use_frameworks! :static
#               ^^^^^^^ error podfile/invalid-value: use_frameworks! takes true, false, or :linkage => :static or :dynamic, not :static.
podspec 'Kit.podspec'
#       ^^^^^^^^^^^^^ error podfile/invalid-value: podspec takes options, such as :path => 'Kit.podspec', not "Kit.podspec".
podspec :subspec => ['Core'], :subspecs => 'UI'
#                   ^^^^^^^^ error podfile/invalid-value: :subspec takes one string, not ["Core"].
#                                          ^^^^ error podfile/invalid-value: :subspecs takes an array in square brackets, not "UI".
`,
  ));

test("reports the options of a script phase", () =>
  checkDiagnostics(
    options,
    `
script_phase 'Lint'
#            ^^^^^^ error podfile/invalid-value: script_phase takes options, such as :name and :script, not "Lint".
script_phase :execution_position => :first, :input_files => 'a.txt', :always_out_of_date => true
#                                   ^^^^^^ error podfile/invalid-value: :execution_position takes :any, :before_compile, :after_compile, :before_headers or :after_headers, not :first.
#                                                           ^^^^^^^ error podfile/invalid-value: :input_files takes an array in square brackets, not "a.txt".
#                                                                                           ^^^^ error podfile/invalid-value: :always_out_of_date takes the string '1', not true.
`,
  ));

test("reports the name and options of a pod", () =>
  checkDiagnostics(
    options,
    `
pod :A, :modular_headers => 'true', :subspecs => 'Core'
#   ^^ error podfile/invalid-value: A pod's name is a string in quotes, not :A.
#                           ^^^^^^ error podfile/invalid-value: :modular_headers takes true or false, not "true".
#                                                ^^^^^^ error podfile/invalid-value: :subspecs takes an array in square brackets, not "Core".
`,
  ));

test.each([
  "platform :macos; install! 'CocoaPods'; use_frameworks! false",
  "use_frameworks! :linkage => :static; project 'App', 'Beta' => :release",
  "target('App') { inherit! 'search_paths' }",
  "pod 'A', :inhibit_warnings => nil, :modular_headers => false, :testspecs => ['Tests']",
  "script_phase :execution_position => :before_compile, :always_out_of_date => false",
])("accepts valid values: %j", (text) => checkDiagnostics(options, text));

test.each([
  "platform %x(cat PLATFORM).to_sym",
  "use_frameworks! :linkage => ENV['LINKAGE'].to_sym if ENV['LINKAGE']",
  "pod 'A', :modular_headers => \"#{ENV['MODULAR']}\"",
])("is silent on an unknown value: %j", (text) => checkDiagnostics(options, text));

test.each([
  ["Change to :ios", "platform :iOS", "platform :ios"],
  ["Change to :visionos", "platform :xros", "platform :visionos"],
  ["Change to 'cocoapods'", "install! :cocoapods", "install! 'cocoapods'"],
  ["Change to 'A'", "pod :A", "pod 'A'"],
  ["Change to false", "pod 'A', :inhibit_warnings => 'no'", "pod 'A', :inhibit_warnings => false"],
  ["Change to true", "pod 'A', :modular_headers => 'YES'", "pod 'A', :modular_headers => true"],
  ["Change to ['Core']", "pod 'A', :subspecs => 'Core'", "pod 'A', :subspecs => ['Core']"],
  ["Change to '1'", "script_phase :always_out_of_date => true", "script_phase :always_out_of_date => '1'"],
])("offers the safe fix %j", (title, before, after) =>
  checkFix(options, before, after, { title, safe: true }),
);

test.each([
  ["Change to :watchos", "platform :wachos", "platform :watchos"],
  ["Change to :linkage => :static", "use_frameworks! :static", "use_frameworks! :linkage => :static"],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
