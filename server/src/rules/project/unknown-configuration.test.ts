import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const options = { only: "project/unknown-configuration", files: xcodeProject("/App.xcodeproj", { App: {} }) };

test("lists the configurations that exist", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'A', :configurations => ['Debug', 'Beta']
#                                     ^^^^^^ error project/unknown-configuration: There is no build configuration named Beta. The project has Debug and Release.
`),
  ));

test("assumes Debug and Release where CocoaPods does not read the project", () =>
  checkDiagnostics(
    options,
    `
install! 'cocoapods', :integrate_targets => false
target('Any') { pod 'A', :configuration => 'Beta' }
#                                          ^^^^^^ error project/unknown-configuration: There is no build configuration named Beta. The project has Debug and Release.
`,
  ));

test.each([
  "pod 'A', :configuration => 'debug'",
  "project 'App', 'Beta' => :release; pod 'A', :configuration => 'Beta'",
])("accepts any case, and the names that the project line maps: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test.each([
  "pod 'A', :configuration => %x(cat CONFIGURATION)",
  "project 'App', JSON.parse(%x(cat MAP)); pod 'A', :configuration => 'Beta'",
  "target %x(cat TARGET); pod 'A', :configuration => 'Beta'",
])("is silent where a name or a target is unknown: %j", (lines) => checkDiagnostics(options, inApp(lines)));

test("is silent without an Xcode project", () =>
  checkDiagnostics({ ...options, files: {} }, inApp("pod 'A', :configuration => 'Beta'")));

test('offers the fix "Change to Release"', () =>
  checkFix(
    options,
    inApp("pod 'A', :configuration => 'Relase'"),
    inApp("pod 'A', :configuration => 'Release'"),
    { title: "Change to Release", safe: false },
  ));
