import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/obsolete-form" };

test("is as severe as CocoaPods is", () =>
  checkDiagnostics(
    options,
    `
link_with 'App'
^^^^^^^^^ error podfile/obsolete-form: link_with no longer works. Give each Xcode target a target block, inside an abstract_target that lists the shared pods.
xcodeproj 'App'
^^^^^^^^^ warning podfile/obsolete-form: xcodeproj is obsolete. Write project instead; it takes the same arguments.
set_arc_compatibility_flag!
^^^^^^^^^^^^^^^^^^^^^^^^^^^ hint podfile/obsolete-form: set_arc_compatibility_flag! is obsolete. Delete the line.
source 'https://github.com/CocoaPods/Specs.git'
#      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ hint podfile/obsolete-form: This source clones the whole public index with git, which is very slow. https://cdn.cocoapods.org/ has the same pods.
`,
  ));

test("reports old forms of a pod line", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :local => 'A'
#        ^^^^^^ error podfile/obsolete-form: :local no longer works. Write :path instead.
pod 'B', :bzr => 'lp:b'
#        ^^^^ error podfile/obsolete-form: :bzr no longer works. Use a Git mirror with :git, or an archive with :http.
pod 'C', :head
#        ^^^^^ error podfile/obsolete-form: :head no longer works. Name the repository with :git instead, or remove :head to use a released version.
pod('D') { |s| s.version = '1.0' }
^^^ warning podfile/obsolete-form: CocoaPods ignores the block after D. Put the spec in a podspec, and name it with :podspec or :path.
`,
  ));

test.each([
  "source 'https://github.com/example/Specs.git'",
  "source 'https://cdn.cocoapods.org/'",
  "pod 'A', :git => 'a.git', :branch => 'head'",
])("accepts similar current forms: %j", (text) => checkDiagnostics(options, text));

test("is silent on an unknown value", () =>
  checkDiagnostics(options, "source %x(cat SOURCE); pod 'A', %x(cat VERSION).to_sym"));

test.each([
  ["Change to project", "xcodeproj 'App'", "project 'App'"],
  ["Change to path", "pod 'A', local: '..'", "pod 'A', path: '..'"],
])("offers the safe fix %j", (title, before, after) =>
  checkFix(options, before, after, { title, safe: true }),
);

test.each([
  ["Use the latest release", "pod 'A', :head", "pod 'A'"],
  ["Remove the line", "set_arc_compatibility_flag!\npod 'A'", "pod 'A'"],
  [
    "Change to https://cdn.cocoapods.org/",
    "source 'https://github.com/CocoaPods/Specs'",
    "source 'https://cdn.cocoapods.org/'",
  ],
  ["Use target blocks", "link_with 'App'\npod 'A'\n", "pod 'A'\n\ntarget 'App' do\nend\n"],
  [
    "Use nested targets",
    "target 'App' do\n  link_with 'App', 'Clip'\nend",
    "target 'App' do\n  target 'Clip'\nend",
  ],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
