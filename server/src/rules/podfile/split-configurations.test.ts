import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";

const options = { only: "podfile/split-configurations" };

test("reports the subspec that is limited", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'A/Core'
pod 'A/Debugging', :configuration => 'Debug'
#   ^^^^^^^^^^^^^ warning podfile/split-configurations: A/Debugging and A/Core are limited to different configurations. Give every line for A the same :configurations.
`),
  ));

test.each([
  "pod 'A/Core', :configurations => %w[Debug Beta]; pod 'A/UI', :configurations => %w[beta debug]",
  "pod 'A/Core', :configuration => 'Debug'; pod 'A/Core', :configuration => 'Beta'",
  "pod 'A/Core'; pod 'B', :configuration => 'Debug'",
])("accepts equal lists, and different targets: %j", (lines) => checkDiagnostics(options, inApp(lines)));

test.each([
  "pod 'A/Core'; pod 'A/UI', :configuration => %x(cat CONFIGURATION)",
  "pod 'A/Core', :configuration => 'Debug'; pod 'A/UI', :configuration => %x(cat CONFIGURATION)",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(options, inApp(lines)));
