import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../testing/fixture.js";
import { completePodspec } from "../testing/podspec-fixture.js";

const podfile = { only: ["podfile", "path", "syntax"] };
const podspec = { only: "podspec", path: "/Kit.podspec" };
const inTarget = (line) => `target 'App' do\n  pod 'Z'\n${line}\nend\n`;

test.each([
  `platform ios, '15.0'
#        ^^^ error podfile/undefined-name: ios needs a colon before it. Write :ios.`,
  `pod 'A', git => 'https://a.test/a.git'
#        ^^^ error podfile/undefined-name: git needs a colon before it. Write :git.`,
  `pod 'A', source => 'https://a.test/a.git'
#        ^^^^^^ error podfile/undefined-name: source needs a colon before it. Write :source.`,
  `pod 'A', podspec => 'A.podspec'
#        ^^^^^^^ error podfile/undefined-name: podspec needs a colon before it. Write :podspec.`,
])("gives one finding for %j", (line) => checkDiagnostics(podfile, inTarget(line)));

test("only warns after code that may define the name", () =>
  checkDiagnostics(
    podfile,
    `
require 'house'
pod 'A', git => 'https://a.test/a.git'
#        ^^^ warning podfile/undefined-name: git needs a colon before it. Write :git.
`,
  ));

test.each([
  "ios = :ios\nplatform ios, '15.0'",
  "def git; :git; end\npod 'A', git => 'https://a.test/a.git'",
  "git = 'https://a.test/a.git'\npod 'A', git:",
])("accepts a name that the file defines: %j", (lines) => checkDiagnostics(podfile, inTarget(lines)));

test.each([
  ["platform ios, '15.0'", "platform :ios, '15.0'", ":ios"],
  ["platform iOS, '15.0'", "platform :ios, '15.0'", ":ios"],
  ["inherit! search_paths", "inherit! :search_paths", ":search_paths"],
  ["use_frameworks! :linkage => static", "use_frameworks! :linkage => :static", ":static"],
  ["pod 'A', modular_headers => true", "pod 'A', :modular_headers => true", ":modular_headers"],
  ["project 'App', 'Beta' => release", "project 'App', 'Beta' => :release", ":release"],
])("fixes %j in a Podfile", (before, after, symbol) =>
  checkFix({ only: "podfile" }, inTarget(before), inTarget(after), {
    title: `Change to ${symbol}`,
    safe: true,
  }),
);

test.each([
  ["s.platform = ios, '15.0'", "s.platform = :ios, '15.0'", ":ios"],
  ["s.platforms = { ios => '15.0' }", "s.platforms = { :ios => '15.0' }", ":ios"],
  ["s.license = { type => 'MIT' }", "s.license = { :type => 'MIT' }", ":type"],
  ["s.source = { git => 'a.git', :tag => '1' }", "s.source = { :git => 'a.git', :tag => '1' }", ":git"],
])("fixes %j in a podspec", (before, after, symbol) =>
  checkFix(podspec, completePodspec(before), completePodspec(after), {
    title: `Change to ${symbol}`,
    safe: true,
  }),
);

test("is silent on another name in a podspec, which the Podfile may define", () =>
  checkDiagnostics(podspec, completePodspec("s.platforms = { :ios => min_ios }")));
