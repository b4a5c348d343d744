import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/source-url", path: "/Kit.podspec" };

test("reports SSH", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :git => 'git@example.com:kit.git' }
#                    ^^^^^^^^^^^^^^^^^^^^^^^^^ warning podspec/source-url: An SSH URL works only for people with a key for that server. Use https, unless the pod is private.
`),
  ));

test("names everything that is wrong with a GitHub URL", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :git => 'http://www.github.com/a/b' }
#                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning podspec/source-url: A GitHub URL should start with https://, not have www and end in .git.
`),
  ));

test("reports an archive that is not encrypted", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :http => 'http://example.com/Kit.zip' }
#                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning podspec/source-url: pod lib lint warns about an archive that is downloaded without encryption. Use https.
`),
  ));

test.each([
  "s.source = { :git => 'https://github.com/a/b.git' }",
  "s.source = { :git => 'https://www.example.com/a/b' }",
  "s.source = { :http => 'https://github.com/a/b.zip' }",
])("accepts HTTPS: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each([
  's.source = { :git => "git@example.com:#{%x(cat NAME)}" }',
  "s.source = { :git => \"git@example.com:#{ENV['REPO']}\" }",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each([
  [
    "Change to https://example.com/kit.git",
    "s.source = { git: 'git@example.com:kit.git' }",
    "s.source = { git: 'https://example.com/kit.git' }",
  ],
  [
    "Change to https://github.com/a/b.git",
    "s.source = { git: 'http://www.github.com/a/b' }",
    "s.source = { git: 'https://github.com/a/b.git' }",
  ],
  [
    "Change to https://github.com/a/b.git",
    "s.source = { git: 'https://github.com/a/b/' }",
    "s.source = { git: 'https://github.com/a/b.git' }",
  ],
  [
    "Change to https://example.com/Kit.zip",
    "s.source = { http: 'ftp://example.com/Kit.zip' }",
    "s.source = { http: 'https://example.com/Kit.zip' }",
  ],
])("offers the fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: false }),
);

test("has no fix for an SSH URL with a port", () =>
  checkNoFix(options, completePodspec("s.source = { git: 'ssh://git@example.com:2222/kit.git' }")));
