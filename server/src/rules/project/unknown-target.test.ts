import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const options = {
  only: "project/unknown-target",
  files: xcodeProject("/Shop.xcodeproj", { Shop: {}, Widget: {} }),
};

test("suggests a target, or lists them", () =>
  checkDiagnostics(
    options,
    `
target 'shop'
#      ^^^^^^ error project/unknown-target: Shop.xcodeproj has no target named shop. Did you mean Shop?
target 'Application'
#      ^^^^^^^^^^^^^ error project/unknown-target: Shop.xcodeproj has no target named Application. It has Shop and Widget.
`,
  ));

test.each(["target 'Shop'; target :Widget", "abstract_target('Shared') { target 'Shop' }"])(
  "accepts targets that exist, and abstract ones: %j",
  (text) => checkDiagnostics(options, text),
);

test.each([
  "target %x(cat TARGET)",
  "target \"Sho#{ENV['SUFFIX']}\"",
  "require 'house'; target('Shared') { make_abstract }",
])("is silent where the name or the target's kind is unknown: %j", (text) => checkDiagnostics(options, text));

test("is silent without an Xcode project", () =>
  checkDiagnostics({ ...options, files: {} }, "target 'Shop2'"));

test.each([
  ["Change to Shop", "target 'shop'", "target 'Shop'"],
  ["Change to Widget", "target 'Shop'; target 'Extension'", "target 'Shop'; target 'Widget'"],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
