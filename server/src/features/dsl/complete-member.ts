// Names after a dot: a spec's attributes, and the members of a hook's objects.

import { touches } from "../../base/text/span.js";
import { HookObject } from "../../manifests/runtime/hook-object.js";
import { PlatformProxy, SpecObject } from "../../manifests/podspec/dsl.js";
import type { SpecDefinition } from "../../manifests/podspec/index.js";
import type { Call } from "../../ruby/syntax/tree.js";
import { describeAttribute, describeMember, describeMethod, typeNameOf } from "../../schema/describe.js";
import { HOOK_TYPES } from "../../schema/hooks/index.js";
import {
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
import { startsStatement } from "./complete-name.js";
import { stylerFor, valueSnippet } from "./snippets.js";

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
  const withSnippet = (item: Item, snippet: string | undefined): Item =>
    isBare && snippet ? { ...item, insert: styled(snippet), isSnippet: true } : item;
  const { definition } = isProxy ? receiver.spec : receiver;
  const variable = call.receiver?.kind === "identifier" ? call.receiver.name : "s";
  const attributes = [
    isProxy ? DEPLOYMENT_TARGET_ATTRIBUTE : PLATFORM_ATTRIBUTE,
    ...ATTRIBUTES.filter((each) => allows(definition, each, isProxy)),
  ];
  const isSet = (attribute: Attribute): boolean =>
    definition.statements.some((each) => each.attribute === attribute);
  const methods = [...SPEC_METHODS.values()].filter(({ name }) => !isProxy || name === "dependency");
  return [
    ...attributes
      .toSorted((a, b) => Number(!!b.required && !isSet(b)) - Number(!!a.required && !isSet(a)))
      .map((each) =>
        withSnippet(
          attributeItem(each),
          `${each.name} = ${(each.snippet ?? valueSnippet(each)).replace(/\b(s|spec)\.(?=version|name)/g, `${variable}.`)}`,
        ),
      ),
    ...(isAssigned ? [] : methods).map((method) =>
      withSnippet(
        {
          label: method.name,
          kind: "method",
          documentation: () => describeMethod(method),
          continues: method.name === "dependency",
        },
        method.snippet,
      ),
    ),
  ];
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
  ];
}
