import { describe, expect, test } from "vitest";
import { podfileOf } from "../../testing/ruby.js";
import { deploymentTargetOf, labelOf, linkageOf, platformOf, podsOf } from "./inheritance.js";
import { podfileToJson } from "./json.js";

const rootOf = (text, surroundings?) => podfileToJson(podfileOf(text, surroundings)).target_definitions[0];
const targetOf = (podfile, name) => podfile.targets.find((target) => target.name === name);
const podNames = (podfile, name) => podsOf(targetOf(podfile, name)).map((pod) => pod.name);

describe("the JSON form", () => {
  test("holds every directive as written", () => {
    const podfile = podfileOf(`
source 'https://a.test'
source 'https://a.test'
install! 'cocoapods', clean: false
plugin 'slather', a: 1
workspace 'W'
platform :macos, '12.0'
target :App do
  inherit! :search_paths
  use_frameworks! linkage: :static
  project 'P', 'Beta' => :release
  script_phase name: 'N', script: 'true'
  podspec
end`);
    expect(podfile.gaps).toEqual([]);
    expect(podfileToJson(podfile)).toEqual({
      sources: ["https://a.test"],
      installation_method: { name: "cocoapods", options: { clean: false } },
      plugins: { slather: { a: 1 } },
      workspace: "W",
      target_definitions: [
        {
          name: "Pods",
          abstract: true,
          platform: { osx: "12.0" },
          children: [
            {
              name: "App",
              abstract: false,
              inheritance: "search_paths",
              uses_frameworks: { linkage: "static", packaging: "framework" },
              user_project_path: "P",
              build_configurations: { Beta: "release" },
              script_phases: [{ name: "N", script: "true", execution_position: "any" }],
              podspecs: [{ autodetect: true }],
            },
          ],
        },
      ],
    });
  });

  test("gives a pod's own keys to the first of its subspecs alone", () => {
    expect(rootOf("pod 'A', :subspecs => %w[X Y], :configuration => 'Debug', :git => 'u'")).toMatchObject({
      dependencies: [{ "A/X": [{ git: "u" }] }, { "A/Y": [{ git: "u" }] }],
      configuration_pod_whitelist: { Debug: ["A/X"] },
    });
  });

  test("gives the keys of a shared hash to the first pod alone", () => {
    const { inhibit_warnings } = rootOf("quiet = { inhibit_warnings: true }\npod 'A', quiet\npod 'B', quiet");
    expect(inhibit_warnings).toEqual({ for_pods: ["A"] });
  });

  test("follows the branch that the environment chooses", () => {
    const text = "if ENV['LOCAL'] then pod 'A', path: '..' else pod 'A', '1.0' end";
    expect(rootOf(text).dependencies).toEqual([{ A: ["1.0"] }]);
    expect(rootOf(text, { env: { LOCAL: "1" } }).dependencies).toEqual([{ A: [{ path: ".." }] }]);
  });
});

describe("inheritance", () => {
  const podfile = podfileOf(`
platform :ios, '12'
use_frameworks!
def shared; pod 'Shared'; end
target 'App' do
  shared
  target('Tests') { inherit! :search_paths }
  target('Same') { platform :ios, '12.0' }
  target('Newer') { platform :ios, '13' }
end
pod 'Late'`);

  test("passes pods down, wherever they are written, unless the target is cut off", () => {
    expect(["Same", "Tests", "Newer"].map((name) => podNames(podfile, name))).toEqual([
      ["Shared", "Late"],
      [],
      [],
    ]);
  });

  test("passes platform and linkage down regardless", () => {
    const tests = targetOf(podfile, "Tests");
    expect(deploymentTargetOf(platformOf(tests))).toBe("12");
    expect(linkageOf(tests)).toMatchObject({ packaging: "framework", linkage: "dynamic" });
    expect([labelOf(tests), labelOf(targetOf(podfile, "Same"))]).toEqual(["Pods-Tests", "Pods-App-Same"]);
  });

  test("is unknown after code that podls cannot read", () => {
    const unread = podfileOf("require 'house-style'\nhouse_defaults\ntarget('App') { }");
    expect(platformOf(targetOf(unread, "App"))).toBe("unknown");
    expect(unread.unlisted).toHaveLength(1);
  });
});

describe("completeness", () => {
  test.each([
    "pod 'A', `cat VERSION`",
    "pod 'A' if `which x`.empty?",
    "use_native_modules!",
    "pod 'A",
    "class Pod::Podfile; def pod(*); end; end",
    "eval(`curl x`)",
  ])("is lost by %j", (text) => expect(podfileOf(text).gaps).not.toEqual([]));

  test.each(["post_install { |i| mystery(i); pod 'B' }", "mystery if ENV['CI']", "puts `date`"])(
    "is kept by %j",
    (text) => expect([podfileOf(text).gaps, podfileOf(text).root.pods]).toEqual([[], []]),
  );
});

test("reads the lowest iOS version from the installed React Native, without running its scripts", () => {
  const files = {
    "/node_modules/react-native/scripts/react_native_pods.rb": "raise 'was run'",
    "/node_modules/react-native/scripts/cocoapods/helpers.rb":
      "module Helpers\n class Constants\n def self.min_ios_version_supported\n return '15.1'\n end\n end\nend",
  };
  const podfile = podfileOf(
    `require Pod::Executable.execute_command('node', ['-p',
  'require.resolve(
    "react-native/scripts/react_native_pods.rb",
    {paths: [process.argv[1]]},
  )', __dir__]).strip
platform :ios, min_ios_version_supported`,
    { files },
  );
  expect(podfile.evaluation.failures).toEqual([]);
  expect(podfile.scripts[0].installedAt).toBe("/node_modules/react-native/scripts/react_native_pods.rb");
  expect(deploymentTargetOf(platformOf(podfile.root))).toBe("15.1");
});

test("follows types through the blocks of a hook", () => {
  const { memberUses } = podfileOf(`post_install do |i|
  i.generated_projects.flat_map(&:targets).select { |t| t.name }.each { |t| t.build_configurations.first.build_settings }
end`);
  expect(memberUses.map(({ type, name }) => `${type.name}.${name}`)).toEqual([
    "Installer.generated_projects",
    "Project.targets",
    "XcodeTarget.name",
    "XcodeTarget.build_configurations",
    "BuildConfiguration.build_settings",
  ]);
});
