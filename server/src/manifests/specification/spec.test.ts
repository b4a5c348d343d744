import fc from "fast-check";
import { expect, test } from "vitest";
import { factsOf } from "./facts.js";
import { specFromJson } from "./spec.js";

const kit = specFromJson({
  name: "Kit",
  version: "1.2",
  platforms: { ios: "12.0", macos: "10.15" },
  dependencies: { Log: [">= 1"] },
  configuration_pod_whitelist: { Log: ["debug"] },
  subspecs: [
    { name: "Core", dependencies: { Log: "< 3" }, osx: { dependencies: { Sparkle: [] } } },
    { name: "UI", platforms: { ios: null }, subspecs: [{ name: "Maps", platforms: { ios: "15.0" } }] },
    { name: "OldTests", test_type: "unit" },
  ],
  appspecs: [{ name: "Demo" }],
});

const dependencies = (name, platform) =>
  kit
    .find(name)
    .dependencies(platform)
    .map((dependency) => [dependency.name, ...dependency.requirements].join(" "));

test("finds children at any depth, and knows their kinds", () => {
  expect(kit.descendants.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
    "Kit/Core library",
    "Kit/UI library",
    "Kit/UI/Maps library",
    "Kit/OldTests test",
    "Kit/Demo app",
  ]);
  expect(kit.find("Kit/Core").find("Kit/UI/Maps").version).toBe("1.2");
  expect(kit.find("Kit/core")).toBeUndefined();
});

test("inherits platforms and deployment targets separately", () => {
  expect(kit.find("Kit/Core").platforms).toEqual(["ios", "osx"]);
  expect(kit.find("Kit/UI").deploymentTarget("ios")).toBe("12.0");
  expect(kit.find("Kit/UI").deploymentTarget("osx")).toBeUndefined();
  expect(kit.find("Kit/UI/Maps").deploymentTarget("ios")).toBe("15.0");
  expect(specFromJson({ name: "Old", platforms: "ios" }).platforms).toEqual(["ios"]);
  expect(specFromJson({ name: "Any" }).platforms).toHaveLength(5);
});

test("adds up inherited and per-platform dependencies", () => {
  expect(dependencies("Kit/Core", "ios")).toEqual(["Log >= 1 < 3"]);
  expect(dependencies("Kit/Core")).toEqual(["Log >= 1 < 3", "Sparkle"]);
  expect(kit.find("Kit/Core").dependencies()[0].configurations).toEqual(["debug"]);
});

test("depends on the library subspecs that support the platform", () => {
  expect(dependencies("Kit", "ios")).toEqual(["Log >= 1", "Kit/Core = 1.2", "Kit/UI = 1.2"]);
  expect(dependencies("Kit", "osx")).toEqual(["Log >= 1", "Kit/Core = 1.2"]);
});

test.each([
  [{ default_subspecs: "none" }, []],
  [{ default_subspec: "UI/Maps" }, ["Kit/UI/Maps"]],
  [{ default_subspecs: ["Core", "Gone"] }, ["Kit/Core", "Kit/Gone"]],
])("reads %j", (attributes, names) => {
  expect(specFromJson({ ...kit.json, ...attributes }).defaultSubspecNames).toEqual(names);
});

test("reads facts in each of their forms", () => {
  const json = {
    name: "A",
    license: { type: "MIT" },
    deprecated_in_favor_of: "B",
    swift_version: 5,
    authors: "Me",
  };
  expect(factsOf(specFromJson(json))).toMatchObject({
    license: "MIT",
    deprecated: true,
    successor: "B",
    swiftVersions: ["5"],
    authors: ["Me"],
  });
});

test("takes any value for any attribute", () => {
  const keys = [
    "version",
    "platforms",
    "dependencies",
    "subspecs",
    "default_subspecs",
    "ios",
    "license",
    "source",
  ];
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...keys), fc.jsonValue()), (attributes) => {
      const spec = specFromJson({ ...attributes, name: "A", testspecs: [{ ...attributes, name: "B" }] });
      for (const each of [spec, ...spec.descendants]) {
        expect(each.dependencies().flatMap(({ requirements }) => requirements)).not.toContain(undefined);
        expect(typeof (each.deploymentTarget("ios") ?? factsOf(each).license ?? "")).toBe("string");
      }
    }),
    { seed: 1 },
  );
  expect([null, [], "A", {}].map(specFromJson)).toEqual([undefined, undefined, undefined, undefined]);
});
