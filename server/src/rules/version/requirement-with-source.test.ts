import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "version" };

test("reports a version together with an external source", () =>
  checkDiagnostics(
    options,
    `
pod 'A', '1.0', :path => '..'
#        ^^^^^ error version/requirement-with-source: A comes from :path, so it cannot also have a version requirement. Remove the version, or the :path.
pod 'B', '1.0', :source => 'https://example.test'
pod 'C', '1.0', :path => ENV['C_PATH']
`,
  ));

test("turns an exact version into a tag", () =>
  checkFix(options, "pod 'A', '1.0', git: 'u'", "pod 'A', git: 'u', tag: '1.0'"));

test("removes a range", () =>
  checkFix(options, "pod 'A', '> 1', '< 2', :git => 'u'", "pod 'A', :git => 'u'"));

test.each(["pod 'A', ENV['A_VERSION'], :path => 'A'", "pod 'A', %x(cat VERSION).lines.first, :path => 'A'"])(
  "is silent on an unknown version: %j",
  (text) => checkDiagnostics(options, text),
);

test('offers the fix "Remove the version"', () =>
  checkFix(options, "pod 'A', '1.0', git: 'u', branch: 'main'", "pod 'A', git: 'u', branch: 'main'", {
    title: "Remove the version",
    safe: false,
  }));
