import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/git-tag", path: "/Kit.podspec" };

test("reports a source without a tag", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :git => 'kit.git', :branch => 'main' }
#            ^^^^ warning podspec/git-tag: The git source has no :tag, so a version does not always mean the same code.
`),
  ));

test("reports a tag that is nil", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :git => 'kit.git', :tag => nil }
#            ^^^^ warning podspec/git-tag: The git source has no :tag, so a version does not always mean the same code.
`),
  ));

test("reports a tag of another version", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :git => 'kit.git', :tag => '0.9.0' }
#                                       ^^^^^^^ warning podspec/git-tag: The tag 0.9.0 does not contain the pod's version, 1.0.0.
`),
  ));

test("reports HEAD as an error", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :git => 'kit.git', :tag => '1.0.0', :commit => 'head' }
#                                                           ^^^^^^ error podspec/git-tag: A pod's :commit cannot be HEAD. Give a tag or a commit's hash.
`),
  ));

test.each([
  "s.source = { :git => 'kit.git', :tag => 'release-1.0.0', :commit => 'abc123' }",
  "s.source = { :git => 'kit.git', :tag => \"v#{s.version}\" }",
  "s.source = { :http => 'https://example.com/Kit.zip' }",
])("accepts a tag that contains the version, and other kinds of source: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test.each([
  "s.source = { :git => 'kit.git', :tag => %x(git describe) }",
  "s.source = { :git => 'kit.git', :tag => ENV['TAG'] }",
  "s.source = { :git => %x(cat URL) }",
  "s.version = %x(cat VERSION)",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each([
  [
    "Add tag: s.version.to_s",
    "s.source = { git: 'kit.git' }",
    "s.source = { git: 'kit.git', tag: s.version.to_s }",
  ],
  [
    "Change to s.version.to_s",
    "s.source = { git: 'kit.git', tag: '0.9' }",
    "s.source = { git: 'kit.git', tag: s.version.to_s }",
  ],
  [
    'Change to "v#{s.version}"',
    "s.source = { git: 'kit.git', tag: 'v0.9' }",
    "s.source = { git: 'kit.git', tag: \"v#{s.version}\" }",
  ],
])("offers the fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: false }),
);

test("does not read the version before it is set", () =>
  checkNoFix(options, completePodspec("s.source = { git: 'kit.git' }\ns.version = '1.0.0'")));
