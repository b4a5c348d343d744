import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";

const options = { only: "podfile/different-sources" };

test("compares the sources of subspecs, and compares them literally", () =>
  checkDiagnostics(
    options,
    `
pod 'A/Core'
pod 'A/UI', :path => 'A'
#   ^^^^^^ error podfile/different-sources: A comes from :path => 'A' here, but from a spec repo on another line. Give every line for A the same source.
target('App') { pod 'B', :path => 'B' }
target('Clip') { pod 'B', :path => 'B/' }
#                    ^^^ error podfile/different-sources: B comes from :path => 'B/' here, but from :path => 'B' on another line. Give every line for B the same source.
`,
  ));

test.each([
  "pod 'A/Core', :git => 'a.git', :tag => '1'\npod 'A/UI', :tag => '1', :git => 'a.git'",
  "pod 'A', :source => 'specs.git'\npod 'A/UI'",
  "pod 'A', :path => 'A'\npod 'AB'",
])("accepts the same source: %j", (text) => checkDiagnostics(options, text));

test.each([
  "if ENV['DEV'] then pod 'A', :path => '..' else pod 'A', '1.0' end",
  "pod 'A/Core', :path => 'A'\npod 'A/UI', :path => %x(cat PATH)",
  "pod 'A/Core', :path => 'A'\npod 'A/UI' if %x(uname) == 'Darwin'",
])("is silent where a line or its source is unknown: %j", (text) => checkDiagnostics(options, text));

test.each([
  [
    "Add :path => 'A' to A",
    "pod 'A'\npod 'A/UI', :path => 'A'",
    "pod 'A', :path => 'A'\npod 'A/UI', :path => 'A'",
  ],
  [
    "Add :path => 'A' to A/UI",
    "pod 'A', :path => 'A'\npod 'A/UI'",
    "pod 'A', :path => 'A'\npod 'A/UI', :path => 'A'",
  ],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));

test("does not add a source to a line with a version", () =>
  checkNoFix(options, "pod 'A', '1.0'\npod 'A/UI', :path => 'A'"));
