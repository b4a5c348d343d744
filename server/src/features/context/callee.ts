// Finds what the schema knows about a call.

import { HookObject } from "../../manifests/runtime/hook-object.js";
import type { Manifest } from "../../manifests/index.js";
import { PlatformProxy, SpecObject } from "../../manifests/podspec/dsl.js";
import type { Node } from "../../ruby/syntax/tree.js";
import {
  describeAttribute,
  describeDirective,
  describeFrameworkHelper,
  describeLegacy,
  describeMember,
  describeMethod,
} from "../../schema/describe.js";
import { FRAMEWORK_HELPERS, type FrameworkHelper } from "../../schema/frameworks/index.js";
import { HOOK_TYPES, PLUGIN_HOOKS } from "../../schema/hooks/index.js";
import { legacyForm } from "../../schema/legacy.js";
import { type Plugin, PLUGINS } from "../../schema/plugins.js";
import { DIRECTIVES, PODFILE_MEMBERS } from "../../schema/podfile/index.js";
import {
  attributeNamed,
  DEPLOYMENT_TARGET_ATTRIBUTE,
  PLATFORM_ATTRIBUTE,
  SPEC_MEMBERS,
  SPEC_METHODS,
} from "../../schema/podspec/index.js";
import type { Attribute, Legacy, Member, Method } from "../../schema/types.js";
import { installedHelper, withInstalledKeywords } from "./installed-helper.js";
import { type Place, valueOf } from "./place.js";

export interface Callee {
  readonly name: string;
  readonly method?: Method | Member;
  readonly attribute?: Attribute;
  describe(): string;
}

const REGISTER: Method = {
  name: "register",
  summary:
    "Runs the block at a step of `pod install`, in every project whose Podfile has a `plugin` line for this gem.",
  parameters: [
    { name: "plugin", summary: "The name of the gem.", types: ["string"] },
    { name: "hook", summary: "The step.", types: ["symbol"], choices: PLUGIN_HOOKS },
  ],
  block: "required",
};

export function calleeOf(place: Place, node: Node): Callee | undefined {
  if (node.kind !== "call" && node.kind !== "identifier") return undefined;
  const { name } = node;
  const owner = node.kind === "call" ? node.receiver : undefined;
  if (!owner) {
    // The file's own method of that name comes first.
    return place.evaluation.definitions.has(node) ? undefined : bareCallee(place, name);
  }
  if (owner.kind === "constant" && owner.name === "HooksManager" && name === "register")
    return of(REGISTER, describeMethod);
  const receiver = valueOf(place, owner);
  if (receiver instanceof SpecObject || receiver instanceof PlatformProxy) return specCallee(name);
  return receiver instanceof HookObject ? hookCallee(receiver.className, name) : undefined;
}

export function declaredPlugins(manifest: Manifest): Plugin[] {
  if (manifest.kind !== "podfile") return [];
  return PLUGINS.filter(
    ({ name }) => manifest.plugins.includes(name) || manifest.text.includes(`require '${name}'`),
  );
}

function bareCallee(place: Place, name: string): Callee | undefined {
  const helper = FRAMEWORK_HELPERS.get(name);
  if (helper) return helperCallee(place, helper);
  if (place.manifest.kind !== "podfile") return undefined;
  return (
    of(DIRECTIVES.get(name), describeDirective) ??
    of(
      PODFILE_MEMBERS.find((member) => member.name === name),
      describeMember,
    ) ??
    fromPlugin(name, "directives") ??
    obsolete("directive", name)
  );
}

/** The scripts are read only for the parameters, which a hover on the name does not need. */
function helperCallee(place: Place, helper: FrameworkHelper): Callee {
  return {
    name: helper.name,
    get method() {
      const source = installedHelper(place, helper.name);
      return source ? withInstalledKeywords(helper, source) : helper;
    },
    describe: () => describeFrameworkHelper(helper),
  };
}

function specCallee(name: string): Callee | undefined {
  const attribute =
    attributeNamed(name) ??
    [PLATFORM_ATTRIBUTE, DEPLOYMENT_TARGET_ATTRIBUTE].find((each) => each.name === name);
  if (attribute) return { name, attribute, describe: () => describeAttribute(attribute) };
  return (
    of(SPEC_METHODS.get(name), describeMethod) ??
    of(
      SPEC_MEMBERS.find((member) => member.name === name),
      describeMember,
    ) ??
    fromPlugin(name, "specMethods") ??
    obsolete("attribute", name) ??
    obsolete("spec-method", name)
  );
}

function hookCallee(type: string, name: string): Callee | undefined {
  const member = HOOK_TYPES.get(type)?.members.find((each) => each.name === name);
  if (member || type !== "Installer") return of(member, (each) => describeMember(each, type));
  return fromPlugin(name, "installerMethods") ?? obsolete("installer", name);
}

function fromPlugin(
  name: string,
  list: "directives" | "specMethods" | "installerMethods",
): Callee | undefined {
  const plugin = PLUGINS.find((each) => each[list].some((method) => method.name === name));
  return of(
    plugin?.[list].find((method) => method.name === name),
    (method) => describeMethod(method, plugin),
  );
}

function obsolete(place: Legacy["place"], name: string): Callee | undefined {
  const legacy = legacyForm(place, name);
  return legacy && { name, describe: () => describeLegacy(legacy) };
}

function of<T extends Method | Member>(
  method: T | undefined,
  describe: (method: T) => string,
): Callee | undefined {
  return method && { name: method.name, method, describe: () => describe(method) };
}
