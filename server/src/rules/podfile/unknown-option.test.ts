import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/unknown-option" };

test("reports the options of a pod line", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :modular_header => true
#        ^^^^^^^^^^^^^^^ error podfile/unknown-option: pod has no option :modular_header. Did you mean :modular_headers?
pod 'B', :version => '1.0'
#        ^^^^^^^^ error podfile/unknown-option: pod has no option :version. Write the version right after the name.
pod 'C', 'git' => 'c.git'
#        ^^^^^ error podfile/unknown-option: CocoaPods does not recognize 'git' in quotes. Write :git.
pod 'D', :tag => '1.0'
#        ^^^^ error podfile/unknown-option: :tag goes only with :git, :hg or :svn, which D does not have.
`,
  ));

test("only warns where CocoaPods ignores the option", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :path => 'A', :flavor => 'mint'
#                      ^^^^^^^ warning podfile/unknown-option: pod has no option :flavor, so CocoaPods ignores it.
pod 'B', :path => 'B', :branch => 'main'
#                      ^^^^^^^ warning podfile/unknown-option: :branch goes only with :git or :hg, which B does not have. CocoaPods ignores it.
`,
  ));

test("reports a misspelled source, and not the options that go with it", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :gti => 'a.git', :tag => '1.0'
#        ^^^^ error podfile/unknown-option: pod has no option :gti. Did you mean :git?
`,
  ));

test("reports the options of other directives", () =>
  checkDiagnostics(
    options,
    `
install! 'cocoapods', cleen: true
#                     ^^^^^ error podfile/unknown-option: install! has no option :cleen. Did you mean :clean?
podspec :flavor => 'mint'
#       ^^^^^^^ error podfile/unknown-option: podspec has no option :flavor.
target('App') { script_phase name: 'Lint', scirpt: 'lint' }
#                                          ^^^^^^ error podfile/unknown-option: script_phase has no option :scirpt. Did you mean :script?
`,
  ));

test.each([
  "pod 'A', :git => 'a.git', :tag => '1.0', :submodules => true",
  "install! 'cocoapods', 'clean' => false",
  "plugin 'cocoapods-binary'; pod 'A', '1.0', :binary => true",
])("accepts options that exist: %j", (text) => checkDiagnostics(options, text));

test.each([
  "plugin 'cocoapods-house' if ENV['HOUSE']; pod 'A', :flavor => 'mint'",
  "pod 'A', %x(cat KEY).to_sym => true",
  "pod 'A', :tag => ENV['TAG']",
])("is silent where a plugin may add the option, or its key or value is unknown: %j", (text) =>
  checkDiagnostics(options, text),
);

test('offers the safe fix "Change to :git"', () =>
  checkFix(options, "pod 'A', 'git' => 'a.git'", "pod 'A', :git => 'a.git'", {
    title: "Change to :git",
    safe: true,
  }));

test.each([
  ["Change to modular_headers", "pod 'A', modular_header: true", "pod 'A', modular_headers: true"],
  ["Change to clean", "install! 'cocoapods', :cleen => true", "install! 'cocoapods', :clean => true"],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
