import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/unknown-subspec", path: "/Kit.podspec" };

test("reports a default subspec and a sibling that do not exist", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.default_subspecs = 'Core', 'Images'
#                            ^^^^^^^^ warning podspec/unknown-subspec: Kit has no subspec Images, so pod install will fail.
s.subspec 'Core'
s.subspec('UI') { |ui| ui.dependency 'Kit/Cor' }
#                                    ^^^^^^^^^ warning podspec/unknown-subspec: Kit has no subspec Cor, so pod install will fail. Did you mean Core?
`),
  ));

test.each([
  "s.default_subspec = 'Core'; s.subspec 'Core'",
  "s.default_subspecs = :none",
  "s.subspec('UI') { |ui| ui.dependency \"#{s.name}/Core\" }; s.subspec 'Core'",
  "s.dependency 'KitExtras/Core'",
])("accepts subspecs that exist, and those of other pods: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test.each([
  "s.default_subspec = %x(cat DEFAULT)",
  "s.default_subspec = 'Core'; s.subspec %x(cat NAME)",
  "s.default_subspec = 'Core'; add_subspecs(s)",
])("is silent where a name is unknown: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each([
  [
    "Change to Core",
    "s.subspec 'Core'; s.default_subspec = 'Cor'",
    "s.subspec 'Core'; s.default_subspec = 'Core'",
  ],
  [
    "Change to Kit/Core",
    "s.subspec 'Core'; s.dependency 'Kit/Cor'",
    "s.subspec 'Core'; s.dependency 'Kit/Core'",
  ],
])("offers the fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: false }),
);
