import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";

const options = { only: "podfile/incompatible-options" };

test("reports options of a pod that do not work together", () =>
  checkDiagnostics(
    options,
    `
pod 'A', :configurations => ['Debug'], :configuration => 'Beta'
#                                      ^^^^^^^^^^^^^^ error podfile/incompatible-options: A has both :configurations and :configuration. Keep one.
pod 'B', :subspecs => %w[Core UI], :configuration => 'Debug'
#                                  ^^^^^^^^^^^^^^ error podfile/incompatible-options: CocoaPods limits only the first of B's :subspecs to these configurations, and then fails. Write one pod line for each subspec.
`,
  ));

test("reports incremental installation without multiple projects", () =>
  checkDiagnostics(
    options,
    `
install! 'cocoapods', incremental_installation: true, generate_multiple_pod_projects: false
#                     ^^^^^^^^^^^^^^^^^^^^^^^^ error podfile/incompatible-options: :incremental_installation works only with :generate_multiple_pod_projects => true.
`,
  ));

test("warns about use_modular_headers! in a target and its parent", () =>
  checkDiagnostics(
    options,
    `
use_modular_headers!
target('App') { use_modular_headers! }
#               ^^^^^^^^^^^^^^^^^^^^ warning podfile/incompatible-options: App already inherits use_modular_headers!, and repeating it can crash pod install. Remove this one.
`,
  ));

test.each([
  "pod 'A', :subspecs => ['Core'], :configuration => 'Debug'",
  "pod 'A', :configurations => nil, :configuration => 'Debug'",
  "install! 'cocoapods', incremental_installation: true, generate_multiple_pod_projects: true",
  "install! 'cocoapods', incremental_installation: false",
  "use_frameworks!; use_modular_headers!; target('App') { use_modular_headers! }",
  "target('App') { use_modular_headers! }; target('Clip') { use_modular_headers! }",
])("accepts the combinations that work: %j", (text) => checkDiagnostics(options, text));

test.each([
  "install! 'cocoapods', incremental_installation: true, generate_multiple_pod_projects: %x(cat MANY) == '1'",
  "pod 'A', :subspecs => %x(cat SUBSPECS).split, :configuration => 'Debug'",
  "use_modular_headers! if %x(uname) == 'Darwin'; target('App') { use_modular_headers! }",
])("is silent on an unknown value: %j", (text) => checkDiagnostics(options, text));

test.each([
  [
    "Remove :configuration",
    "pod 'A', configurations: ['Debug'], configuration: 'Beta'",
    "pod 'A', configurations: ['Debug']",
  ],
  [
    "Add :generate_multiple_pod_projects",
    "install! 'cocoapods', incremental_installation: true",
    "install! 'cocoapods', incremental_installation: true, generate_multiple_pod_projects: true",
  ],
  [
    "Remove the line",
    "use_modular_headers!\ntarget 'App' do\n  use_modular_headers!\nend",
    "use_modular_headers!\ntarget 'App' do\nend",
  ],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));

test("does not add an option that is already there", () =>
  checkNoFix(
    options,
    "install! 'cocoapods', incremental_installation: true, generate_multiple_pod_projects: false",
  ));
