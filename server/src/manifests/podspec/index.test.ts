import { expect, test } from "vitest";
import { podspecOf } from "../../testing/ruby.js";
import { attributeOf, findSpec } from "./attributes.js";

const specWith = (body, surroundings?) =>
  podspecOf(`Pod::Spec.new do |s|\n  s.name = 'Kit'\n${body}\nend\n`, surroundings);

test("stores attributes as CocoaPods does", () => {
  const { json, complete } = specWith(`
  s.version = '1.0'
  s.description = <<-TEXT
    One
      two
  TEXT
  s.source = { :git => 'u', :tag => s.version }
  s.framework = 'UIKit'
  s.swift_versions = '5.10', '5.9'
  s.ios.deployment_target = '13.0'
  s.macos.deployment_target = '11.0'
  s.ios.dependency 'A', '~> 1'
  s.dependency 'B', :configurations => 'Debug'
  s.resource_bundles = { "#{s.module_name}_Privacy" => 'p' }
  s.subspec('Core') { |core| core.platform = :ios }
  s.test_spec`);
  expect(complete).toBe(true);
  expect(json).toEqual({
    name: "Kit",
    version: "1.0",
    description: "One\n  two",
    source: { git: "u", tag: "1.0" },
    frameworks: "UIKit",
    swift_versions: ["5.10", "5.9"],
    swift_version: "5.10",
    platforms: { ios: "13.0", osx: "11.0" },
    ios: { dependencies: { A: ["~> 1"] } },
    dependencies: { B: [] },
    configuration_pod_whitelist: { B: ["debug"] },
    resource_bundles: { Kit_Privacy: "p" },
    subspecs: [{ name: "Core", platforms: { ios: "13.0" } }],
    testspecs: [{ name: "Tests", test_type: "unit" }],
  });
});

test("leaves out what a branch not taken sets", () => {
  const { json, complete } = specWith("if ENV['BINARY'] then s.vendored_frameworks = 'K'; s.subspec 'B' end");
  expect([complete, json.vendored_frameworks, json.subspecs]).toEqual([true, undefined, undefined]);
});

test("loses only the attribute that an unknown condition sets", () => {
  const { root, complete } = specWith("s.version = '1'\ns.static_framework = true if defined?($Static)");
  expect(complete).toBe(false);
  expect(attributeOf(root, "static_framework").value.kind).toBe("unknown");
  expect(attributeOf(root, "version").value).toMatchObject({ text: "1" });
});

test("tells a framework's helper from a method that nobody knows", () => {
  expect(specWith("install_modules_dependencies(s)").root.amendedBy).toBe("framework");
  expect(specWith("house_style(s)").root.amendedBy).toBe("unknown");
});

test("can call its own `def self.`, but not a plain `def`", () => {
  const spec = (definition) => podspecOf(`${definition}; '1'; end\nPod::Spec.new { |s| s.version = number }`);
  expect(spec("def self.number").json.version).toBe("1");
  expect(spec("def number").evaluation.failures).toMatchObject([{ name: "number", definedAt: { start: 4 } }]);
});

test("reads JSON into the same model, with positions", () => {
  const text = '{"name": "Kit", "subspecs": [{"name": "Core", "ios": {"dependencies": {"A": ["1"]}}}]}';
  const podspec = podspecOf(text);
  const dependency = findSpec(podspec, "Kit/Core").statements.find(({ name }) => name === "dependency");
  expect(dependency.platform).toBe("ios");
  expect(dependency.args.map(({ at }) => text.slice(at.start, at.end))).toEqual(['"A"', '"1"']);
});
