import { describe, expect, test } from "vitest";
import { findingsIn } from "../../testing/findings.js";
import { checkFix } from "../../testing/fixture.js";

const options = { only: "podfile" };
const app = (lines, top = "") =>
  `platform :ios, '15.0'\n${top}\ntarget 'App' do\n  pod 'Base'\n  ${lines}\nend\n`;

describe("finds", () => {
  test.each([
    [app("use_framework!"), "error undefined-name «use_framework!»"],
    [app("installer.pods_project"), "error undefined-name «installer»"],
    [app("shared") + "def shared; end", "error undefined-name «shared»"],
    [app("f", "v = '1'\ndef f; pod 'A', v; end"), "error undefined-name «v»"],
    [app("pod Alamofire"), "error undefined-name «Alamofire»"],
    [app("house_style!"), "warning undefined-name «house_style!»"],
    [app("use_framework!", "require 'house'"), "warning undefined-name «use_framework!»"],
    [app("link_with 'B'"), "error obsolete-form «link_with»"],
    [app("pod 'A', :head"), "error obsolete-form «:head»"],
    [
      app("", "source 'https://github.com/CocoaPods/Specs.git'"),
      "hint obsolete-form «'https://github.com/CocoaPods/Specs.git'»",
    ],
    [app("target 'B', {}"), "error target-options «{}»"],
    [app("pod"), "error wrong-arguments «pod»"],
    [app("use_modular_headers! true"), "error wrong-arguments «true»"],
    [app("install! 'cocoapods'"), "error misplaced-directive «install!»"],
    [app("", "inherit! :none"), "error misplaced-directive «inherit!»"],
    [
      app("abstract_target('X') { script_phase name: 'a', script: 'b' }"),
      "error misplaced-directive «script_phase»",
    ],
    [app("", "platform :osx"), "error repeated-platform «platform»"],
    [app("post_install {}", "post_install {}"), "error repeated-hook «post_install»"],
    [app("pre_install {}", "pre_install {}"), "warning repeated-hook «pre_install»"],
    [
      app("", "install! 'cocoapods', clean: false\nprepare_react_native_project!"),
      "warning replaced-install-options «install!»",
    ],
    [app("inherit! :searchpaths"), "error invalid-value «:searchpaths»"],
    [app("use_frameworks! linkage: 'static'"), "error invalid-value «'static'»"],
    [app("pod 'A', modular_headers: 'true'"), "error invalid-value «'true'»"],
    [app("pod 'A', subspecs: 'B'"), "error invalid-value «'B'»"],
    [app("project 'A', 'Beta' => :beta"), "error invalid-value «:beta»"],
    [app("", "install! :cocoapods"), "error invalid-value «:cocoapods»"],
    [app("", "install! 'cocoapods', cleen: true"), "error unknown-option «cleen»"],
    [app("pod 'A', :tag => '1'"), "error unknown-option «:tag»"],
    [app("pod 'A', 'git' => 'u'"), "error unknown-option «'git'»"],
    [app("pod 'A', :path => '.', :modular => true"), "warning unknown-option «:modular»"],
    [app("pod 'A', :git => 'u', :path => '.'"), "error conflicting-sources «:path»"],
    [app("pod 'Base/UI', :path => '.'"), "error different-sources «'Base/UI'»"],
    [app("pod 'Base', '1.0'"), "warning duplicate-pod «'Base'»"],
    [app("target 'App'"), "error duplicate-target «'App'»"],
    ["target 'App'", "warning no-pods «target»"],
    ["platform :ios\npod 'A'", "warning unused-pods «'A'»"],
    ["pod 'A'", "error unused-pods «'A'»"],
    [app("target('B') { platform :ios, '16.0' }"), "warning cut-off-target «platform»"],
    [app("inherit! :none"), "warning unlinked-pods «:none»"],
    [
      app("pod 'A', :subspecs => %w[B C], :configuration => 'Debug'"),
      "error incompatible-options «:configuration»",
    ],
    [
      app("", "install! 'cocoapods', incremental_installation: true"),
      "error incompatible-options «incremental_installation»",
    ],
    [
      app("use_modular_headers!", "use_modular_headers!"),
      "warning incompatible-options «use_modular_headers!»",
    ],
    [app("pod 'Base/A', :configuration => 'Debug'"), "warning split-configurations «'Base/A'»"],
    [app("script_phase name: 'a'"), "error invalid-script-phase «script_phase»"],
    [app("pod 'A' '1.0'"), "warning missing-comma «'A' '1.0'»"],
    [app("pre_install { |i| i.pods_project.targets }"), "error hook-member «pods_project»"],
    [app("post_install { |i| i.pod_project }"), "warning hook-member «pod_project»"],
  ])("%#", async (text, expected) => expect(await findingsIn(options, text)).toEqual([expected]));

  test("a hook that a plugin registers in vain, and a member that its context lacks", async () => {
    const text =
      "Pod::HooksManager.register('a', :postinstall) {}\nPod::HooksManager.register('a', :pre_install) { |c| c.pod_targets }";
    expect(await findingsIn({ ...options, path: "/cocoapods_plugin.rb" }, text)).toEqual([
      "warning plugin-hook «:postinstall»",
      "error hook-member «pod_targets»",
    ]);
  });
});

describe("is silent on", () => {
  test.each([
    app("house_style!; pod 'A', :odd => true") + "plugin 'cocoapods-house' if ENV['X']",
    app("all_binary!; pod 'A', '1.0', :binary => true", "plugin 'cocoapods-binary'"),
    app("pod 'Base'; pod 'A', :git => 'u', :tag => '1', :submodules => true"),
    app("if ENV['DEV'] then pod 'A', :path => '..' else pod 'A', '1.0' end"),
    app("use_frameworks! :linkage => ENV['KIND'].to_sym if ENV['KIND']"),
    app("target('Watch') { platform :watchos, '8.0'; pod 'W' }"),
    app("target('Tests') { inherit! :search_paths }; target(:App) {}"),
    app("post_install { |i| i.pods_project.targets.each { |t| t.something_new } }"),
    app("instance_variable_get(:@a); Float('1')", "def tests; inherit! :search_paths; end"),
  ])("%#", async (text) => expect(await findingsIn(options, text)).toEqual([]));
});

describe("fixes", () => {
  test.each([
    [app("xcodeproj 'A'"), app("project 'A'")],
    [app("pod 'A', local: '..'"), app("pod 'A', path: '..'")],
    [app("link_with 'App', 'B'"), app("target 'B'")],
    [
      app("target 'T', :exclusive => true do\n  end"),
      app("target 'T' do\n    inherit! :search_paths\n  end"),
    ],
    [app("post_install { |i| i.project }"), app("post_install { |i| i.pods_project }")],
    [app("pod 'A' '1.0'"), app("pod 'A', '1.0'")],
    ["platform :iOS\npod 'A'\ntarget 'App'", "platform :ios\npod 'A'\ntarget 'App'"],
    ["platform :ios\npod 'A'\n", "platform :ios\npod 'A'\n\ntarget 'App' do\nend\n"],
    [
      app("pod 'Base/UI', :path => '.'"),
      app("pod 'Base/UI', :path => '.'").replace("'Base'", "'Base', :path => '.'"),
    ],
  ])("%#", (before, after) => checkFix(options, before, after));

  test("two hooks by merging them, with comments and line ends", () => {
    const before =
      app("post_install do |installer|\n    first(installer)\n  end", "require 'x'") +
      "post_install do |i|\n  # Why\n  second(i)\nend\n";
    const after = app(
      "post_install do |installer|\n    first(installer)\n\n    # Why\n    second(installer)\n  end",
      "require 'x'",
    );
    return checkFix(options, before.replaceAll("\n", "\r\n"), after.replaceAll("\n", "\r\n"));
  });
});
