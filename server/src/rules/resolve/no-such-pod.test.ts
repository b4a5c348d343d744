import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const options = { only: "resolve/no-such-pod", files: specRepo({ Fernwood: "1.0" }) };

test("suggests a similar name", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Fernwod/Core'
#   ^^^^^^^^^^^^^^ error resolve/no-such-pod: No spec repo in use has a pod named Fernwod. Did you mean Fernwood?
pod 'Unheard'
#   ^^^^^^^^^ error resolve/no-such-pod: No spec repo in use has a pod named Unheard.
`),
  ));

test("is milder in a podspec", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec" },
    `
Pod::Spec.new do |s|
  s.name = 'Kit'
  s.dependency 'Private'
#              ^^^^^^^^^ information resolve/no-such-pod: No spec repo in use has a pod named Private.
  s.dependency 'FernWood'
#              ^^^^^^^^^^ warning resolve/no-such-pod: No spec repo in use has a pod named FernWood. Did you mean Fernwood?
  s.dependency 'Kit/Core'
end
`,
  ));

test.each(["pod 'Fernwood'", "pod 'Private', :git => 'private.git'"])(
  "accepts a published pod, and any pod from an external source: %j",
  (lines) => checkDiagnostics(options, inApp(lines)),
);

test.each([
  "pod %x(cat NAME)",
  "pod \"Fern#{ENV['SUFFIX']}\"",
  "source 'https://private.test/'; pod 'Private'",
])("is silent where the name is unknown, or a source cannot be read: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test('offers the fix "Change to Fernwood/Core"', () =>
  checkFix(options, inApp("pod 'FernWood/Core'"), inApp("pod 'Fernwood/Core'"), {
    title: "Change to Fernwood/Core",
    safe: false,
  }));
