// Renders the schema's entries as Markdown that fits a tooltip.

import { codeBlock, inlineCode } from "../base/text/markdown.js";
import { listOf } from "../base/text/words.js";
import type { BuildSetting } from "./build-settings.js";
import { FRAMEWORKS, type FrameworkHelper } from "./frameworks/index.js";
import type { PluginHook } from "./hooks/index.js";
import type { Platform } from "./platforms.js";
import type { Plugin } from "./plugins.js";
import type {
  Attribute,
  Directive,
  Documented,
  Legacy,
  Member,
  Method,
  Option,
  Parameter,
  Shape,
  TypeRef,
  ValueType,
} from "./types.js";

/** A fact is a short statement about an entry, or nothing where it does not apply. */
type Fact = string | false | undefined;

/** More names than this would crowd a tooltip; completion lists them all. */
const MAX_NAMES = 8;

const TYPE_NAMES: Readonly<Record<ValueType, string>> = {
  string: "String",
  symbol: "Symbol",
  boolean: "Boolean",
  integer: "Integer",
  array: "Array",
  hash: "Hash",
  proc: "Proc",
};

const SCOPES: Readonly<Record<Directive["scope"], string>> = {
  root: "Only outside targets",
  global: "Applies to the whole Podfile",
  target: "At the top level or in a target",
  nested: "Only inside a `target`",
};

const REPETITIONS: Readonly<Record<Directive["repeated"], Fact>> = {
  raises: "Only once",
  replaces: "The last one wins",
  appends: undefined,
  harmless: undefined,
};

const FATES: Readonly<Record<Legacy["today"], string>> = {
  fails: "CocoaPods now fails on it.",
  warns: "CocoaPods now warns about it.",
  works: "It still works.",
  ignored: "CocoaPods now ignores it without a word.",
};

export function describeDirective(directive: Directive): string {
  const repetition = REPETITIONS[directive.repeated];
  const isPerTarget = directive.scope === "target" || directive.scope === "nested";
  return card(directive, signatureOf(directive), [
    SCOPES[directive.scope],
    repetition && isPerTarget ? `${repetition} in each target` : repetition,
  ]);
}

/** Describes a method of a spec, or of `plugin`. */
export function describeMethod(method: Method, plugin?: Plugin): string {
  return card(method, signatureOf(method), [origin(plugin)]);
}

export function describeFrameworkHelper(helper: FrameworkHelper): string {
  const framework = FRAMEWORKS.find(({ name }) => name === helper.framework);
  const files = helper.usedIn.map((kind) => (kind === "podfile" ? "Podfiles" : "podspecs"));
  return card(helper, signatureOf(helper), [`From ${framework?.display}`, `For ${listOf(files)}`]);
}

/** Describes a key of a hash, of CocoaPods' own or of `plugin`. */
export function describeOption(option: Option, plugin?: Plugin): string {
  return card(option, `:${option.name} => ${typesOf(option)}`, [
    option.required && "Required",
    ...shapeFacts(option),
    named("Goes with", option.companions?.map(symbol)),
    origin(plugin),
  ]);
}

/** Describes one of the `choices` of `owner`. */
export function describeChoice(choice: Documented, owner: Shape): string {
  const written = literalOf(choice, owner);
  return card(choice, written, [written === owner.default && "The default"]);
}

export function describePlatform(platform: Platform): string {
  return card(platform, symbol(platform.name), [
    `Without a version, a Podfile means ${platform.display} ${platform.defaultVersion}`,
  ]);
}

export function describeAttribute(attribute: Attribute): string {
  return card(attribute, `${attribute.name} = ${typesOf(attribute)}`, [
    attribute.required && "Required",
    attribute.singular && `Also written ${inlineCode(attribute.singular)}`,
    ...shapeFacts(attribute),
    attribute.rootOnly && "Root spec only",
    attribute.testOnly && "Test specs only",
    attribute.notInLibrarySubspecs && "Not in a `subspec`",
    attribute.perPlatform && "Can be set per platform",
    attribute.inherited && "Inherited by subspecs",
  ]);
}

/** Describes a member of a hook's object, of the Podfile or of a spec. `owner` is the name of its type. */
export function describeMember(member: Member, owner?: string): string {
  const call = `${owner ? `${owner}#` : ""}${signatureOf(member)}`;
  return card(member, member.returns ? `${call} # => ${typeNameOf(member.returns)}` : call, [
    member.writable && "Can be assigned",
    member.nilIn && `\`nil\` in ${listOf(member.nilIn.map(inlineCode))}`,
  ]);
}

export function describeBuildSetting(setting: BuildSetting): string {
  return card(setting, setting.name, [
    "Xcode build setting",
    ...shapeFacts(setting),
    setting.isList && "A list: start it with `$(inherited)`",
    setting.isJoined && "Values from several specs are joined",
  ]);
}

/** Describes one of `PODS_VARIABLES`. */
export function describeVariable(variable: Documented): string {
  return card(variable, `'$(${variable.name})'`, ["Defined by CocoaPods"]);
}

export function describePlugin(plugin: Plugin): string {
  const methods = [...plugin.directives, ...plugin.specMethods, ...plugin.installerMethods];
  return card(plugin, `plugin '${plugin.name}'`, [
    named(
      "Options:",
      plugin.options.map(({ name }) => symbol(name)),
    ),
    named(
      "Adds",
      methods.map(({ name }) => name),
    ),
    named(
      "Gives `pod`",
      plugin.podOptions.map(({ name }) => symbol(name)),
    ),
  ]);
}

export function describePluginHook(hook: PluginHook): string {
  return card(hook, symbol(hook.name), [`Receives a ${inlineCode(hook.context)}`]);
}

export function describeLegacy(legacy: Legacy): string {
  const summary = `**Obsolete.** ${legacy.summary} ${FATES[legacy.today]}`;
  return card({ ...legacy, summary, details: legacy.advice }, legacy.name, []);
}

/**
 * Returns a signature such as `pod(name, *requirements, options = {})`. It contains the `labelOf` each parameter, in
 * order.
 */
export function signatureOf(method: Method | Member): string {
  const labels = method.parameters?.map(labelOf) ?? [];
  const call = labels.length > 0 ? `${method.name}(${labels.join(", ")})` : method.name;
  if (!("block" in method) || !method.block) return call;
  return `${call} do ${"isHook" in method && method.isHook ? "|installer| " : ""}… end`;
}

export function labelOf(parameter: Parameter): string {
  if (parameter.repeats) return `*${parameter.name}`;
  if (!parameter.optional) return parameter.name;
  return `${parameter.name} = ${parameter.default ?? (parameter.types[0] === "hash" ? "{}" : "nil")}`;
}

/** Returns a text such as `String | Array`. */
export function typesOf(shape: Shape): string {
  return shape.types.map((type) => TYPE_NAMES[type]).join(" | ") || "Object";
}

/** Returns a text such as `Array<XcodeTarget>`. */
export function typeNameOf(type: TypeRef): string {
  if (type.kind === "list") return `Array<${typeNameOf(type.of)}>`;
  if (type.kind === "map") return type.of ? `Hash<${typeNameOf(type.of)}>` : "Hash";
  return type.name;
}

/** Returns a choice as Ruby: `:static` or `'zip'`. */
export function literalOf(choice: Documented, owner: Shape): string {
  const isSymbol = owner.types.includes("symbol") || owner.types.includes("hash");
  return isSymbol ? symbol(choice.name) : `'${choice.name}'`;
}

function card(entry: Documented, heading: string, facts: readonly Fact[]): string {
  const blocks = [
    codeBlock(heading, "ruby"),
    entry.summary,
    entry.details,
    [...facts, entry.since && `Since CocoaPods ${entry.since}`].filter(Boolean).join(" · "),
    entry.example && entry.example !== heading && codeBlock(entry.example, "ruby"),
    entry.link && `[CocoaPods guide](${entry.link})`,
  ];
  return blocks.filter(Boolean).join("\n\n");
}

function shapeFacts(shape: Shape): Fact[] {
  return [
    shape.default && `Default: ${inlineCode(shape.default)}`,
    named(
      "Values:",
      shape.choices?.map((choice) => literalOf(choice, shape)),
    ),
    named(
      "Keys:",
      shape.keys?.map(({ name }) => symbol(name)),
    ),
  ];
}

function named(label: string, names: readonly string[] = []): Fact {
  const shown = names.slice(0, MAX_NAMES).map(inlineCode).join(", ");
  return shown && `${label} ${shown}${names.length > MAX_NAMES ? " …" : ""}`;
}

function origin(plugin: Plugin | undefined): Fact {
  return plugin && `From ${plugin.name}`;
}

function symbol(name: string): string {
  return `:${name}`;
}
