// Completes names after a dot: a spec's attributes, and the members of a hook's objects.

import { touches } from "../../base/text/span.js";
import { HookObject } from "../../manifests/runtime/hook-object.js";
import { PlatformProxy, SpecObject } from "../../manifests/podspec/dsl.js";
import type { SpecDefinition } from "../../manifests/podspec/index.js";
import type { Call, Node } from "../../ruby/syntax/tree.js";
import { describeAttribute, describeMember, describeMethod, typeNameOf } from "../../schema/describe.js";
import { HOOK_TYPES } from "../../schema/hooks/index.js";
import {
  attributeNamed,
  ATTRIBUTES,
  DEPLOYMENT_TARGET_ATTRIBUTE,
  PLATFORM_ATTRIBUTE,
  SPEC_MEMBERS,
  SPEC_METHODS,
} from "../../schema/podspec/index.js";
import type { Attribute } from "../../schema/types.js";
import { declaredPlugins } from "../context/callee.js";
import { type Place, valueOf } from "../context/place.js";
import type { Completion } from "../feature.js";
import { licenseSnippet } from "../templates/podspec.js";
import { COMMON_VALUES } from "./common-values.js";
import { startsStatement } from "./complete-name.js";
import { startsInQuotes, stylerFor, valueSnippet } from "./snippets.js";
import { compareUsage, USAGE } from "./usage.js";

type Item = Omit<Completion, "span">;

const LIST_METHODS = ["each", "select", "reject", "find", "map", "flat_map"];

export function completeMember(place: Place, call: Call): Completion[] {
  const span = call.name === "" ? { start: place.offset, end: place.offset } : call.nameSpan;
  if (!touches(span, place.offset)) return [];
  const receiver = valueOf(place, call.receiver);
  const items =
    receiver instanceof HookObject
      ? hookMembers(place, receiver)
      : receiver instanceof SpecObject || receiver instanceof PlatformProxy
        ? specMembers(place, receiver, call)
        : [];
  return items.map((item) => ({ ...item, span }));
}

function specMembers(place: Place, receiver: SpecObject | PlatformProxy, call: Call): Item[] {
  const parent = place.nodes.at(-2);
  const isAssigned = parent?.kind === "assignment" && parent.target === call;
  const isProxy = receiver instanceof PlatformProxy;
  if (
    !isAssigned &&
    !startsStatement(place.nodes) &&
    !(parent?.kind === "call" && parent.receiver === call)
  ) {
    const readers = ATTRIBUTES.filter(({ readable }) => readable).map(attributeItem);
    const members = SPEC_MEMBERS.map((member): Item => ({
      label: member.name,
      kind: "method",
      documentation: () => describeMember(member),
    }));
    return isProxy ? [] : [...readers, ...members];
  }

  const styled = stylerFor(place.text);
  const isBare = startsStatement(place.nodes) && call.args.length === 0 && !call.block;
  const withSnippet = (item: Item, snippet: string | undefined, hasValues: boolean): Item =>
    isBare && snippet
      ? { ...item, insert: styled(snippet), isSnippet: true, continues: hasValues && startsInQuotes(snippet) }
      : item;
  const { definition } = isProxy ? receiver.spec : receiver;
  const attributes = [
    isProxy ? DEPLOYMENT_TARGET_ATTRIBUTE : PLATFORM_ATTRIBUTE,
    ...ATTRIBUTES.filter((each) => allows(definition, each, isProxy)),
  ];
  const methods = [...SPEC_METHODS.values()].filter(({ name }) => !isProxy || name === "dependency");
  const items = [
    ...attributes.map((each) =>
      withSnippet(
        attributeItem(each),
        assignmentSnippet(place, call, each),
        each.meaning !== undefined || COMMON_VALUES.has(each.name),
      ),
    ),
    ...(isAssigned ? [] : methods).map((method) =>
      withSnippet(
        { label: method.name, kind: "method", documentation: () => describeMethod(method) },
        method.snippet,
        method.name === "dependency",
      ),
    ),
  ];
  return likeliestFirst(items, receiver, parent);
}

function assignmentSnippet({ project, manifest }: Place, call: Call, attribute: Attribute): string {
  if (attribute.name === "license") return `license = ${licenseSnippet(project, manifest.directory, 1)}`;
  const variable = call.receiver?.kind === "identifier" ? call.receiver.name : "s";
  const value = attribute.snippet ?? valueSnippet(attribute);
  return `${attribute.name} = ${value.replace(/\b(s|spec)\.(?=version|name)/g, `${variable}.`)}`;
}

/** Puts what is required and missing first, and what is already set last. `current` is being edited. */
function likeliestFirst(items: Item[], receiver: SpecObject | PlatformProxy, current?: Node): Item[] {
  const isProxy = receiver instanceof PlatformProxy;
  const { definition } = isProxy ? receiver.spec : receiver;
  const platform = isProxy ? receiver.platform : undefined;
  const assigned = new Set(
    definition.statements
      .filter((each) => each.platform === platform && each.node !== current)
      .map(({ attribute }) => attribute?.name),
  );
  const groupOf = ({ label }: Item): number => {
    if (assigned.has(label)) return 2;
    return attributeNamed(label)?.required ? 0 : 1;
  };
  const usage = isProxy ? USAGE.platformMembers : USAGE.specMembers;
  return items.sort((a, b) => groupOf(a) - groupOf(b) || compareUsage(usage, a.label, b.label));
}

function allows({ parent, kind }: SpecDefinition, attribute: Attribute, isProxy: boolean): boolean {
  const { name, rootOnly, testOnly, notInLibrarySubspecs, perPlatform } = attribute;
  if (name === "dependencies" || (isProxy && !perPlatform) || (testOnly && kind !== "test")) return false;
  return !parent || (!rootOnly && name !== "name" && !(notInLibrarySubspecs && kind === "library"));
}

function attributeItem(attribute: Attribute): Item {
  const { name, required } = attribute;
  const detail = required ? "required" : undefined;
  return {
    label: name,
    kind: "property",
    detail,
    obsolete: name === "xcconfig",
    documentation: () => describeAttribute(attribute),
  };
}

function hookMembers({ manifest }: Place, { type, className }: HookObject): Item[] {
  if (type.kind === "list") {
    const item = /[A-Z][a-z]*$/.exec(typeNameOf(type.of))?.[0].toLowerCase() ?? "item";
    return LIST_METHODS.map((name) => ({
      label: name,
      kind: "method",
      insert: `${name} do |\${1:${item}}|\n\t$0\nend`,
      isSnippet: true,
    }));
  }
  const plugins = className === "Installer" ? declaredPlugins(manifest) : [];
  return [
    ...(HOOK_TYPES.get(className)?.members ?? []).map((member): Item => ({
      label: member.name,
      kind: member.parameters?.length ? "method" : "property",
      detail: member.returns && typeNameOf(member.returns),
      documentation: () => describeMember(member, className),
    })),
    ...plugins.flatMap((plugin) =>
      plugin.installerMethods.map((method): Item => ({
        label: method.name,
        kind: "method",
        documentation: () => describeMethod(method, plugin),
      })),
    ),
  ].sort((a, b) => compareUsage(USAGE.hookMembers, a.label, b.label));
}
