import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/conflicting-sources" };

test("names both sources", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :git => 'a.git', :path => 'A'
#                         ^^^^^ error podfile/conflicting-sources: A has both :git and :path. Keep one.
pod 'B', :source => 'specs.git', :tag => '1.0'
#                                ^^^^ error podfile/conflicting-sources: B has both :source and :tag. Keep one.
`,
  ));

test("only warns about :podspec with :path", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :path => 'A', :podspec => 'A.podspec'
#                      ^^^^^^^^ warning podfile/conflicting-sources: A has both :path and :podspec. Keep one.
`,
  ));

test.each([
  "pod 'A', :git => 'a.git', :tag => '1.0', :submodules => true",
  "pod 'A', :git => 'a.git', :path => nil",
])("accepts one source: %j", (text) => checkDiagnostics(options, text));

test.each([
  "pod 'A', :git => 'a.git', :path => ENV['A_PATH']",
  "pod 'A', :git => 'a.git', :path => %x(cat PATH).lines.first",
])("is silent on an unknown value: %j", (text) => checkDiagnostics(options, text));

test.each([
  ["Remove :path", "pod 'A', :git => 'a.git', :path => 'A'", "pod 'A', :git => 'a.git'"],
  ["Remove :git", "pod 'A', :git => 'a.git', :path => 'A'", "pod 'A', :path => 'A'"],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
