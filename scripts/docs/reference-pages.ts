import { inlineCode } from "../../server/src/base/text/markdown.js";
import { BUILD_SETTINGS, PODS_VARIABLES } from "../../server/src/schema/build-settings.js";
import {
  describeAttribute,
  describeDirective,
  describeFrameworkHelper,
  describeMethod,
  signatureOf,
} from "../../server/src/schema/describe.js";
import { FRAMEWORK_HELPERS, FRAMEWORKS } from "../../server/src/schema/frameworks/index.js";
import { HOOK_TYPES, PLUGIN_HOOKS } from "../../server/src/schema/hooks/index.js";
import { PLATFORMS } from "../../server/src/schema/platforms.js";
import { type Plugin, PLUGINS } from "../../server/src/schema/plugins.js";
import { DIRECTIVES, PODFILE_MEMBERS } from "../../server/src/schema/podfile/index.js";
import {
  ATTRIBUTES,
  DEPLOYMENT_TARGET_ATTRIBUTE,
  ON_DEMAND_RESOURCE_KEYS,
  PLATFORM_ATTRIBUTE,
  SPEC_MEMBERS,
  SPEC_METHODS,
} from "../../server/src/schema/podspec/index.js";
import {
  contents,
  heading,
  legacyTable,
  memberTable,
  optionTables,
  page,
  parameterTables,
  prose,
  shapeTables,
  table,
} from "./reference-blocks.js";

const RELEASE = "CocoaPods 1.17";

export function podfilePage(): string {
  const directives = [...DIRECTIVES.values()];
  return page("Podfile reference", [
    `A Podfile lists the pods that each target of an Xcode project needs. It is Ruby, run from top to bottom. This page describes ${RELEASE}; the objects in hooks, plugins and framework helpers are in [hooks.md](hooks.md).`,
    "## Directives",
    ...contents("Directive", directives),
    ...directives.flatMap((directive) => [
      heading(directive.name),
      describeDirective(directive),
      ...parameterTables(directive),
    ]),
    "## Platforms",
    ...table(
      ["Platform", "Written", "Version if none is given", "Build setting"],
      PLATFORMS.map(({ display, name, defaultVersion, deploymentSetting }) => [
        display,
        inlineCode(`:${name}`),
        defaultVersion,
        inlineCode(deploymentSetting),
      ]),
    ),
    "## What a Podfile can read",
    ...memberTable(PODFILE_MEMBERS),
    "## Obsolete forms",
    ...legacyTable(["directive", "target-option", "pod-argument", "pod-option", "source", "podfile-pattern"]),
  ]);
}

export function podspecPage(): string {
  const attributes = ATTRIBUTES.flatMap((attribute) =>
    attribute.name === "platforms" ? [PLATFORM_ATTRIBUTE, DEPLOYMENT_TARGET_ATTRIBUTE, attribute] : attribute,
  );
  const readable = ATTRIBUTES.filter((attribute) => attribute.readable).map(({ name }) => inlineCode(name));
  return page("Podspec reference", [
    `A podspec describes one version of a pod: where its code is, which files belong to it and how they are built. In the examples, \`s\` is the variable of \`Pod::Spec.new do |s|\`. This page describes ${RELEASE}.`,
    "## Attributes",
    ...contents("Attribute", attributes),
    ...attributes.flatMap((attribute) => [
      heading(attribute.name),
      describeAttribute(attribute),
      ...shapeTables(attribute),
      ...(attribute.name === "on_demand_resources" ? optionTables(ON_DEMAND_RESOURCE_KEYS, "Key") : []),
    ]),
    "## Methods",
    ...[...SPEC_METHODS.values()].flatMap((method) => [
      heading(method.name),
      describeMethod(method),
      ...parameterTables(method),
    ]),
    "## What a podspec can read",
    `These attributes can be read back: ${readable.join(", ")}. Reading any other fails, and so does \`+=\` on it.`,
    ...memberTable(SPEC_MEMBERS),
    "## Obsolete forms",
    ...legacyTable(["attribute", "spec-method", "spec-definition", "podspec-pattern"]),
  ]);
}

export function hooksPage(): string {
  return page("Hooks, build settings, plugins and frameworks", [
    "What podls completes and explains beyond the [Podfile](podfile.md) and [podspec](podspec.md) languages: [objects in hooks](#objects-in-hooks), [plugin hooks](#plugin-hooks), [build settings](#build-settings), [plugins](#plugins) and the helpers of [React Native](#react-native), [Expo](#expo), [Flutter](#flutter) and [Capacitor](#capacitor).",
    ...objectSections(),
    ...buildSettingSections(),
    "## Plugins",
    "A plugin's methods and `pod` options exist once its gem is installed, with or without a `plugin` line. They vary between its releases.",
    ...PLUGINS.flatMap(pluginSection),
    ...FRAMEWORKS.flatMap(({ name, display, installCommand }) => [
      `## ${display}`,
      `The scripts that define these helpers come with ${inlineCode(installCommand)}.`,
      ...[...FRAMEWORK_HELPERS.values()]
        .filter(({ framework }) => framework === name)
        .flatMap((helper) => [
          heading(helper.name),
          describeFrameworkHelper(helper),
          ...parameterTables(helper),
        ]),
    ]),
  ]);
}

function objectSections(): string[] {
  return [
    "## Objects in hooks",
    "A Podfile's hooks run in the order `pre_install`, `pre_integrate`, `post_install`, `post_integrate`, and each receives the `Installer`. The tables list the members that scripts commonly use.",
    ...[...HOOK_TYPES.values()].flatMap(({ name, summary, members, unavailable = {} }) => [
      heading(name),
      summary,
      ...memberTable(members),
      ...table(
        ["Not available", "What to do"],
        Object.entries(unavailable).map(([member, advice]) => [inlineCode(member), advice]),
      ),
    ]),
    "## Removed members of the installer",
    ...legacyTable(["installer"]),
    "## Plugin hooks",
    "A plugin registers these with `Pod::HooksManager.register`. They run only if the Podfile has a `plugin` line for it.",
    ...table(
      ["Hook", "Receives", "When it runs", "Since"],
      PLUGIN_HOOKS.map((hook) => [
        inlineCode(`:${hook.name}`),
        inlineCode(hook.context),
        prose(hook),
        hook.since,
      ]),
    ),
  ];
}

function buildSettingSections(): string[] {
  return [
    "## Build settings",
    "CocoaPods passes settings to Xcode unchecked, so these are suggestions. A key may end in a condition such as `[sdk=iphonesimulator*]`. Start a list with `$(inherited)`. Values that several specs give to a joined list are put together; for any other setting they must agree.",
    ...table(
      ["Setting", "Meaning", "Kind", "Values"],
      BUILD_SETTINGS.map((setting) => [
        inlineCode(setting.name),
        prose(setting),
        setting.isList ? `${setting.isJoined ? "joined " : ""}list` : undefined,
        setting.choices?.map(({ name }) => inlineCode(name)).join(", "),
      ]),
    ),
    "CocoaPods defines these variables, written as `$(PODS_ROOT)`:",
    ...table(
      ["Variable", "Meaning"],
      PODS_VARIABLES.map((variable) => [inlineCode(variable.name), prose(variable)]),
    ),
  ];
}

function pluginSection(plugin: Plugin): string[] {
  const methods = Object.entries({
    "the Podfile": plugin.directives,
    "a spec": plugin.specMethods,
    "the installer": plugin.installerMethods,
  }).flatMap(([receiver, list]) => list.map((method) => ({ receiver, method })));
  return [
    heading(plugin.name),
    prose(plugin),
    ...optionTables(plugin.options, "Option of `plugin`"),
    ...optionTables(plugin.podOptions, "Option of `pod`"),
    ...table(
      ["Method", "On", "Meaning"],
      methods.map(({ receiver, method }) => [inlineCode(signatureOf(method)), receiver, prose(method)]),
    ),
    ...methods.flatMap(({ method }) =>
      method.parameters.flatMap(({ keys = [] }) =>
        optionTables(keys, `Option of ${inlineCode(method.name)}`),
      ),
    ),
  ];
}
