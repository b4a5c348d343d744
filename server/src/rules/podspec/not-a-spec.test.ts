import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "podspec/not-a-spec", path: "/Kit.podspec" };

test("reports a statement after the spec", () =>
  checkDiagnostics(
    options,
    `
Pod::Spec.new { |s| s.name = 'Kit' }
puts 'done'
^^^^^^^^^^^ error podspec/not-a-spec: A podspec must end with its Pod::Spec.new block. Move this above it.
`,
  ));

test("reports a file without a spec", () =>
  checkDiagnostics(
    options,
    `
name = 'Kit'
^^^^^^^^^^^^ error podspec/not-a-spec: This podspec has no Pod::Spec.new block.
`,
  ));

test.each([
  "puts 'start'\nPod::Spec.new { |s| s.name = 'Kit' }\n# The end.",
  "spec = Pod::Spec.new { |s| s.name = 'Kit' }\nspec",
])("accepts a file whose last value is the spec: %j", (text) => checkDiagnostics(options, text));

test.each([
  "Pod::Spec.new { |s| s.name = 'Kit' }\nmake_spec('Kit')",
  "Pod::Spec.new { |s| s.name = 'Kit' } if ENV['KIT']",
  "Pod::Spec.new { |s| s.name = 'Kit' }\nputs 'done",
])("is silent where the last value is unknown, or the file has a syntax error: %j", (text) =>
  checkDiagnostics(options, text),
);
