import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";

const options = { only: "podfile/unlinked-pods" };

test("names the pod that is not linked", () =>
  checkDiagnostics(
    options,
    inApp(`
inherit! :none
#        ^^^^^ warning podfile/unlinked-pods: With inherit! :none, CocoaPods installs B but does not link it into App.
pod 'A', :configuration => 'Debug'
pod 'B'
`),
  ));

test.each([
  "inherit! :none",
  "inherit! :none; pod 'A', :configurations => %w[Debug Release]",
  "inherit! :search_paths; pod 'A'",
])("accepts a target whose pods are all linked: %j", (lines) => checkDiagnostics(options, inApp(lines)));

test("is silent on an unknown mode", () =>
  checkDiagnostics(options, inApp("inherit! %x(cat MODE).to_sym; pod 'A'")));

test('offers the fix "Change to :search_paths"', () =>
  checkFix(options, inApp("inherit! :none; pod 'A'"), inApp("inherit! :search_paths; pod 'A'"), {
    title: "Change to :search_paths",
    safe: false,
  }));
