import { describe, expect, test } from "vitest";
import { parseRuby } from "../ruby/syntax/parser.js";
import { BUILD_SETTINGS, buildSettingNamed } from "./build-settings.js";
import { FRAMEWORK_HELPERS, FRAMEWORKS } from "./frameworks/index.js";
import { HOOK_TYPES, PLUGIN_HOOKS } from "./hooks/index.js";
import { LEGACY, legacyForm } from "./legacy.js";
import { platformNamed, PLATFORMS } from "./platforms.js";
import { pluginNamed, PLUGINS } from "./plugins.js";
import { DIRECTIVES, POD_OPTIONS, PODFILE_MEMBERS } from "./podfile/index.js";
import {
  attributeNamed,
  ATTRIBUTES,
  DEPLOYMENT_TARGET_ATTRIBUTE,
  PLATFORM_ATTRIBUTE,
  SOURCE_KEYS,
  SPEC_METHODS,
} from "./podspec/index.js";

const writers = [...ATTRIBUTES, PLATFORM_ATTRIBUTE, DEPLOYMENT_TARGET_ATTRIBUTE];
const language = [...DIRECTIVES.values(), ...writers, ...SPEC_METHODS.values()];
const everything = withDescendants([
  ...language,
  ...HOOK_TYPES.values(),
  ...FRAMEWORK_HELPERS.values(),
  ...[PODFILE_MEMBERS, PLUGIN_HOOKS, PLUGINS, BUILD_SETTINGS, LEGACY].flat(),
]);

function listsIn(entry) {
  return Object.values(entry).filter((value) => Array.isArray(value) && value[0]?.summary !== undefined);
}

function withDescendants(entries) {
  return entries.flatMap((entry) => [entry, ...withDescendants(listsIn(entry).flat())]);
}

const names = (entries) => entries.map(({ name }) => name);
const repeats = (words) => words.filter((word, index) => words.indexOf(word) !== index);
const isBroken = (ruby) => parseRuby("/Podfile", `${ruby}\n`).problems.length > 0;

describe("every entry", () => {
  test("is written in whole sentences with closed code spans", () => {
    const texts = everything
      .flatMap(({ summary, details, advice }) => [summary, details ?? [], advice ?? []])
      .flat();
    expect(texts.length).toBeGreaterThan(800);
    expect(texts.filter((text) => !text.endsWith(".") || text.split("`").length % 2 === 0)).toEqual([]);
    expect(texts.filter((text) => text.includes("undefined"))).toEqual([]);
  });

  test("has a name that none of its siblings has", () => {
    const lists = [BUILD_SETTINGS, PLUGINS, ...everything.flatMap(listsIn)];
    expect(lists.flatMap((list) => repeats(names(list)))).toEqual([]);
    expect(repeats(writers.flatMap(({ name, singular }) => [name, singular ?? []].flat()))).toEqual([]);
    expect(repeats(LEGACY.map(({ place, name }) => `${place} ${name}`))).toEqual([]);
  });

  test("has an example that parses, if any", () => {
    expect(isBroken("target 'App' do")).toBe(true);
    expect(everything.flatMap(({ example }) => example ?? []).filter(isBroken)).toEqual([]);
  });

  test("has a snippet that parses once it is filled in, if any", () => {
    const filled = everything
      .filter(({ snippet }) => snippet)
      .map(({ name, snippet, types }) => (types ? `s.${name} = ${snippet}` : snippet))
      .map((snippet) => snippet.replace(/\$\{\d\|([^,|]+)[^}]*\}|\$\{\d:([^}]*)\}/g, "$1$2"))
      .map((snippet) =>
        snippet.replace(/\$\d/g, "typed(:key => 1)").replace(/\{ typed\((.*)\) \}/, "{ $1 }"),
      );
    expect(filled.filter((ruby) => ruby.includes("$") || isBroken(ruby))).toEqual([]);
  });

  test("has a default that is among its choices, if it has both", () => {
    const wrong = everything.filter(
      (entry) => entry.default && entry.choices && !names(entry.choices).includes(entry.default.slice(1)),
    );
    expect(names(wrong)).toEqual([]);
  });
});

describe("the two languages", () => {
  test("have all their directives and attributes", () => {
    expect(DIRECTIVES.size).toBe(24);
    expect(ATTRIBUTES).toHaveLength(53);
    expect(names(ATTRIBUTES.filter(({ required }) => required)).sort()).toEqual([
      "authors",
      "homepage",
      "license",
      "name",
      "source",
      "summary",
      "version",
    ]);
  });

  test("show each name in its example", () => {
    const unshown = [...language, ...POD_OPTIONS, ...SOURCE_KEYS].filter(
      ({ name, singular, example }) => !example?.includes(name) && !example?.includes(`${singular} =`),
    );
    expect(names(unshown)).toEqual([]);
  });

  test("link to the guide, down to each key and value", () => {
    const parameters = new Set(language.flatMap((entry) => entry.parameters ?? []));
    const unlinked = withDescendants(language).filter(
      (entry) =>
        !parameters.has(entry) &&
        !/^https:\/\/guides\.cocoapods\.org\/syntax\/\w+\.html#\w+$/.test(entry.link),
    );
    expect(names(unlinked)).toEqual([]);
    expect(DIRECTIVES.get("use_frameworks!").link).toMatch(/podfile\.html#use_frameworks_bang$/);
  });

  test.each([
    ["pod", POD_OPTIONS],
    ["source", SOURCE_KEYS],
  ])("describe every companion of a %s key", (_, keys) => {
    const companions = keys.flatMap((key) => key.companions ?? []);
    expect(companions).toContain("tag");
    expect(companions.filter((name) => !names(keys).includes(name))).toEqual([]);
  });

  test("rename obsolete forms to something that exists", () => {
    const successors = {
      directive: (name) => DIRECTIVES.has(name),
      "pod-option": (name) => names(POD_OPTIONS).includes(name),
      installer: (name) => names(HOOK_TYPES.get("Installer").members).includes(name.split(".")[0]),
      attribute: attributeNamed,
      source: URL.canParse,
    };
    expect(
      names(LEGACY.filter(({ place, renamedTo }) => renamedTo && !successors[place](renamedTo))),
    ).toEqual([]);
  });
});

test("every type that a member returns or a hook receives is described", () => {
  const objectIn = (type) => (type?.kind === "object" ? [type.name] : type?.of ? objectIn(type.of) : []);
  const used = [
    ...everything.flatMap(({ returns }) => objectIn(returns)),
    ...PLUGIN_HOOKS.map(({ context }) => context),
  ];
  expect(used).toContain("BuildConfiguration");
  expect(used.filter((name) => !HOOK_TYPES.has(name))).toEqual([]);
  expect(
    everything.flatMap(({ nilIn }) => nilIn ?? []).filter((hook) => !DIRECTIVES.get(hook)?.isHook),
  ).toEqual([]);
});

describe("looking up", () => {
  test("an attribute takes either spelling, but no invented singular", () => {
    expect(attributeNamed("library").name).toBe("libraries");
    expect(attributeNamed("libraries").name).toBe("libraries");
    expect(attributeNamed("source_file")).toBeUndefined();
  });

  test("a platform takes macos, but not xros or another case", () => {
    expect(names(PLATFORMS)).toEqual(["osx", "ios", "tvos", "visionos", "watchos"]);
    expect(["macos", "xros", "iOS"].map((text) => platformNamed(text)?.name)).toEqual([
      "osx",
      undefined,
      undefined,
    ]);
  });

  test("a build setting ignores its conditions", () => {
    expect(buildSettingNamed("EXCLUDED_ARCHS[sdk=iphonesimulator*][config=Debug]").name).toBe(
      "EXCLUDED_ARCHS",
    );
    expect(buildSettingNamed("OTHER_LDFLAGS").isJoined).toBe(true);
    expect(buildSettingNamed("EXCLUDED_ARCHS").isJoined).toBeUndefined();
  });

  test("an obsolete form depends on where it stands", () => {
    expect(legacyForm("installer", "project").renamedTo).toBe("pods_project");
    expect(legacyForm("directive", "project")).toBeUndefined();
  });

  test("a name that every JavaScript object has finds nothing", () => {
    for (const lookUp of [attributeNamed, buildSettingNamed, platformNamed, pluginNamed]) {
      expect(lookUp("constructor")).toBeUndefined();
    }
  });

  test.each([
    ["../node_modules/react-native/scripts/react_native_pods", "react-native"],
    ["/app/node_modules/react-native-macos/scripts/react_native_pods.rb", "react-native"],
    ["../node_modules/@react-native-community/cli-platform-ios/native_modules", "react-native"],
    ["react-native-permissions/scripts/setup.rb", "react-native"],
    ["/app/node_modules/expo/scripts/autolinking", "expo"],
    ["../node_modules/react-native-unimodules/cocoapods.rb", "expo"],
    ["/opt/flutter/packages/flutter_tools/bin/podhelper", "flutter"],
    ["../module/.ios/Flutter/podhelper.rb", "flutter"],
    ["../../node_modules/@capacitor/ios/scripts/pods_helpers", "capacitor"],
    ["scripts/setup.rb", undefined],
    ["my_expo/scripts/autolinking", undefined],
  ])("the script %s finds %s", (path, framework) => {
    expect(FRAMEWORKS.find(({ scripts }) => scripts.some((script) => script.test(path)))?.name).toBe(
      framework,
    );
  });
});
