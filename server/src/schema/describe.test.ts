import { expect, test } from "vitest";
import { buildSettingNamed, PODS_VARIABLES } from "./build-settings.js";
import {
  describeAttribute,
  describeBuildSetting,
  describeChoice,
  describeDirective,
  describeLegacy,
  describeMember,
  describeOption,
  describePlatform,
  describePlugin,
  describePluginHook,
  describeVariable,
  signatureOf,
} from "./describe.js";
import { HOOK_TYPES, PLUGIN_HOOKS } from "./hooks/index.js";
import { legacyForm } from "./legacy.js";
import { platformNamed } from "./platforms.js";
import { pluginNamed } from "./plugins.js";
import { DIRECTIVES, POD_OPTIONS } from "./podfile/index.js";
import { attributeNamed, ATTRIBUTES } from "./podspec/index.js";

const named = (entries, name) => entries.find((entry) => entry.name === name);

test.each([
  ["pod", "pod(name, *requirements, options = {})"],
  ["platform", "platform(name, version = nil)"],
  ["target", "target(name) do … end"],
  ["post_install", "post_install do |installer| … end"],
  ["script_phase", "script_phase(options)"],
  ["use_modular_headers!", "use_modular_headers!"],
])("the signature of %s is %s", (name, signature) => {
  expect(signatureOf(DIRECTIVES.get(name))).toBe(signature);
});

test("a hover gives type, purpose, trap, facts, example and link, in that order", () => {
  expect(describeAttribute(attributeNamed("static_framework"))).toMatchInlineSnapshot(`
    "\`\`\`ruby
    static_framework = Boolean
    \`\`\`

    Builds the pod as a static framework even where the app's \`use_frameworks!\` asks for dynamic ones.

    You need it when the pod depends on a static binary, as many vendors' SDKs are.

    Default: \`false\` · Root spec only · Since CocoaPods 1.4

    \`\`\`ruby
    s.static_framework = true
    \`\`\`

    [CocoaPods guide](https://guides.cocoapods.org/syntax/podspec.html#static_framework)"
  `);
});

test("a choice is written as its owner takes it", () => {
  const [mode] = DIRECTIVES.get("inherit!").parameters;
  const type = named(POD_OPTIONS, "type");
  expect(describeChoice(named(mode.choices, "complete"), mode)).toMatch(
    /^```ruby\n:complete\n[^]*The default/,
  );
  expect(describeChoice(named(type.choices, "zip"), type)).toMatch(/^```ruby\n'zip'\n/);
});

test.each([
  [
    describeDirective(DIRECTIVES.get("install!")),
    "Only outside targets · The last one wins · Since CocoaPods 1.0",
  ],
  [describeDirective(DIRECTIVES.get("platform")), "Only once in each target"],
  [describeOption(named(POD_OPTIONS, "git")), "Goes with `:branch`, `:tag`, `:commit`, `:submodules`"],
  [
    describeMember(named(HOOK_TYPES.get("Installer").members, "pods_project")),
    "`nil` in `pre_install` and `pre_integrate`",
  ],
  [
    describeMember(named(HOOK_TYPES.get("Project").members, "targets"), "Project"),
    "Project#targets # => Array<XcodeTarget>",
  ],
  [describeBuildSetting(buildSettingNamed("CLANG_CXX_LANGUAGE_STANDARD")), "`'gnu++14'` …"],
  [describeVariable(named(PODS_VARIABLES, "PODS_ROOT")), "$(PODS_ROOT)"],
  [describePlatform(platformNamed("ios")), "iOS 4.3"],
  [describePlugin(pluginNamed("cocoapods-binary")), "Gives `pod` `:binary`"],
  [describePluginHook(named(PLUGIN_HOOKS, "post_install")), "Receives a `PostInstallContext`"],
  [describeLegacy(legacyForm("pod-option", "local")), "CocoaPods now fails on it.\n\nWrite `:path` instead."],
])("hover %# states its facts", (hover, fact) => {
  expect(hover).toContain(fact);
});

test("every hover fits a tooltip", () => {
  const hovers = [...[...DIRECTIVES.values()].map(describeDirective), ...ATTRIBUTES.map(describeAttribute)];
  expect(hovers.filter((hover) => hover.length > 900)).toEqual([]);
});
