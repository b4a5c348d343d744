import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration, withPods } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "podfile/hook-nil" };

test("reports appending to a setting that a target lacks, and names the target", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Logger"],
      `
config.build_settings['OTHER_SWIFT_FLAGS'] << '-DA'
                                           ^^ error podfile/hook-nil: OTHER_SWIFT_FLAGS is not set in the target Logger, so << fails on nil. Give the setting a value first, with ||=.
config.build_settings['OTHER_LDFLAGS'] << ' -lz'
`,
    ),
  ));

test("finds the one target that lacks a setting", () =>
  checkDiagnostics(
    options,
    inEachConfiguration(
      ["Charts"],
      `
config.build_settings['OTHER_LDFLAGS'] += ' -lz'
^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error podfile/hook-nil: OTHER_LDFLAGS is not set in the target Charts-Images, so += fails on nil. …
`,
    ),
  ));

test("needs no prediction", () =>
  checkDiagnostics(
    { only: options.only },
    inEachConfiguration(
      ["Logger"],
      `
config.build_settings['OTHER_SWIFT_FLAGS'].include?('-DA')
                                           ^^^^^^^^ error podfile/hook-nil: OTHER_SWIFT_FLAGS is not set in the target Logger…
`,
    ),
  ));

test.each([
  "config.build_settings['OTHER_SWIFT_FLAGS'] ||= []\nconfig.build_settings['OTHER_SWIFT_FLAGS'] << '-DA'",
  "config.build_settings['OTHER_SWIFT_FLAGS'] << '-DA' if config.build_settings['OTHER_SWIFT_FLAGS']",
  "config.build_settings['OTHER_SWIFT_FLAGS']&.concat('-DA')",
  "config.build_settings['OTHER_SWIFT_FLAGS'] << '-DA' rescue nil",
  "config.build_settings['OTHER_SWIFT_FLAGS'] << '-DA' if target.name == 'Absent'",
  "config.build_settings[`cat key`] = []\nconfig.build_settings['OTHER_SWIFT_FLAGS'] << '-DA'",
  "config.build_settings['OTHER_SWIFT_FLAGS'] = [] if ENV['CI']\nconfig.build_settings['OTHER_SWIFT_FLAGS'] << '-DA'",
  "ENV['FLAGS'].split",
])("is silent on %s", (lines) => checkDiagnostics(options, inEachConfiguration(["Logger"], lines)));

test("starts the setting with $(inherited)", () =>
  checkFix(
    options,
    inEachConfiguration(["Logger"], "  config.build_settings['OTHER_CFLAGS'] += ' -DA' if config.debug?"),
    inEachConfiguration(
      ["Logger"],
      "  config.build_settings['OTHER_CFLAGS'] ||= '$(inherited) '\n  config.build_settings['OTHER_CFLAGS'] += ' -DA' if config.debug?",
    ),
  ));

const search = (name) => `
post_install do |installer|
  found = installer.pods_project.targets.find { |target| target.name == '${name}' }
  found.build_configurations
`;

test("reports a search for a pod that is not there", () =>
  checkDiagnostics(
    options,
    withPods(
      ["Logger"],
      `${search("Flipper")}${"^".repeat(20).padStart(28)} error podfile/hook-nil: Nothing here is named Flipper, so the search gives nil and build_configurations fails. Remove this code, or run it only if something was found.
end
`,
    ),
  ));

test("corrects the name that is searched for", () =>
  checkFix(
    options,
    withPods(["Logger"], `${search("logger")}end`),
    withPods(["Logger"], `${search("Logger")}end`),
  ));

test("trusts a search where some pods are unknown", () =>
  checkDiagnostics({ only: options.only }, withPods(["Logger"], `${search("Flipper")}end`)));

test("trusts a search for a pod that another environment has", () =>
  checkDiagnostics(options, withPods(["Logger"], `pod 'Crypto' if ENV['SECURE']${search("Crypto")}end`)));

test("reports what CocoaPods did not generate", () =>
  checkDiagnostics(
    options,
    withPods(
      ["Logger"],
      `
post_install do |installer|
  installer.pods_project.build_configurations.each { |config| config.base_configuration_reference.real_path }
                                                                                                  ^^^^^^^^^ error podfile/hook-nil: The Debug configuration of the project Pods.xcodeproj has no xcconfig file, so real_path fails. Skip it with: next unless config.base_configuration_reference
  installer.pods_project.build_settings('Staging').clear
                                                   ^^^^^ error podfile/hook-nil: There is no configuration named Staging in the project Pods.xcodeproj, so clear fails. It has Debug and Release.
end
`,
    ),
  ));

test("reports a Pods project that is switched off", () =>
  checkDiagnostics(
    options,
    withPods(
      ["Logger"],
      `
install! 'cocoapods', :skip_pods_project_generation => true
post_install { |installer| installer.pods_project.targets }
                                                  ^^^^^^^ error podfile/hook-nil: pods_project is nil, because install! sets :skip_pods_project_generation, so targets fails. …
`,
    ),
  ));

test("shows a failure inside a script on the line that led there", () =>
  checkDiagnostics(
    options,
    withPods(
      ["Logger"],
      `
require_relative 'tools'
pre_install { |installer| adjust(installer) }
                          ^^^^^^ error podfile/hook-nil: adjust fails. pods_project is still nil in pre_install, so targets fails. Move this to post_install.
#- /tools.rb
def adjust(installer) = installer.pods_project.targets
`,
    ),
  ));
