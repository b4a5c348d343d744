// Implements what a podspec can read back from its spec.

import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { hash, stringEntry } from "../../ruby/values/hash.js";
import { scalarText } from "../../ruby/values/text.js";
import { array, boolean, nameOf, NIL, string, symbol, unknown, type Value } from "../../ruby/values/value.js";
import { attributeNamed, SPEC_MEMBERS } from "../../schema/podspec/index.js";
import { versionObjectOf } from "../runtime/version-object.js";
import { asIdentifier, fullNameOf } from "./attributes.js";
import type { SpecObject } from "./dsl.js";
import { inspectSpec } from "./inspection.js";
import { storeAttribute } from "./writers.js";

/** These readers return just what was stored. */
const PLAIN =
  /^(summary|description|homepage|readme|changelog|social_media_url|documentation_url|prepare_command|static_framework|deprecated|deprecated_in_favor_of|module_map|prefix_header_file|requires_arc)$/;

export function readSpec(spec: SpecObject, call: Invocation): Value | undefined {
  const { name } = call;
  const { definition } = spec;
  const stored = (key: string, from = spec): Value =>
    stringEntry(from.definition.attributes, key)?.value ??
    (from.definition.amendedBy === "unknown"
      ? unknown(`${key} may be set by code that podls has not read`)
      : NIL);

  // A value after an attribute's name lacks its equals sign: of their readers, only this one takes an argument.
  if (call.args.length > 0 && attributeNamed(name) && name !== "dependencies") return undefined;
  if (PLAIN.test(name)) return stored(name);
  switch (name) {
    case "name": {
      const fullName = spec.parent && fullNameOf(definition);
      return !spec.parent ? stored("name") : fullName === undefined ? call.misuse() : string(fullName);
    }
    case "base_name":
      return stored("name");
    case "version":
      return versionObjectOf(stored("version", rootOf(spec)));
    case "module_name": {
      const given = [name, "header_dir", "name"].map((key) => stored(key)).find(({ kind }) => kind !== "nil");
      return given?.kind === "string" && given !== stored(name)
        ? string(asIdentifier(given.text))
        : (given ?? NIL);
    }
    case "source":
      return withSymbolKeys(stored(name));
    case "license": {
      const license = stored(name);
      return license.kind === "string"
        ? hash([{ key: symbol("type"), value: license }])
        : withSymbolKeys(license);
    }
    case "parent":
      return spec.parent ?? NIL;
    case "root":
      return rootOf(spec);
    case "root?":
    case "subspec?":
      return boolean(!spec.parent === (name === "root?"));
    case "subspecs":
    case "recursive_subspecs":
    case "test_specs":
    case "app_specs":
      return childrenOf(spec, name);
    case "defined_in_file":
    case "defined_in_file=":
      return NIL;
    case "attributes_hash":
      return definition.attributes;
    case "to_hash":
      return call.ask(definition.attributes, "dup");
    case "store_attribute":
      storeAttribute(definition, call.text(0), call.arg(1), nameOf(call.args[2]), call);
      return NIL;
    case "deployment_target":
      return deploymentTargetOf(spec, scalarText(call.args[0]) ?? "", call);
  }
  const inspected = call.run.process.isWhole ? inspectSpec(definition, call) : undefined;
  if (inspected) return inspected;
  const attribute = attributeNamed(name);
  const isReader = attribute
    ? attribute.readable && (attribute.name === name || name === "swift_version")
    : false;
  const isMember = SPEC_MEMBERS.some((member) => member.name === name) || INTERNALS.test(name);
  return isReader || isMember ? call.misuse() : undefined;
}

/** Matches methods of the spec's class that are not meant for podspecs, yet can be called. */
export const INTERNALS =
  /^((local|deprecated|supported_on_platform|requires_app_host|\w+_specification|dependency_whitelisted_for_configuration)\?|(all|subspec)_dependencies|subspec_by_name|supported_platform_names|platform_hash|spec_type|checksum|to_pretty_json|non_library_specs|deprecation_description|defined_in_file=)$/;

function rootOf(spec: SpecObject): SpecObject {
  return spec.parent ? rootOf(spec.parent) : spec;
}

function childrenOf(spec: SpecObject, reader: string): Value {
  const descendants = (of: SpecObject): SpecObject[] =>
    of.children.flatMap((child) => [child, ...descendants(child)]);
  const all = reader === "subspecs" ? spec.children : descendants(spec);
  if ([spec, ...all].some(({ definition }) => definition.amendedBy === "unknown"))
    return unknown("there may be more subspecs");
  const kind = reader === "test_specs" ? "test" : reader === "app_specs" ? "app" : undefined;
  return array(all.filter(({ definition }) => !kind || definition.kind === kind));
}

function deploymentTargetOf(spec: SpecObject, platform: string, call: Invocation): Value {
  const own = call.ask(spec.definition.attributes, "dig", string("platforms"), string(platform));
  return own.kind === "nil" && spec.parent ? deploymentTargetOf(spec.parent, platform, call) : own;
}

function withSymbolKeys(value: Value): Value {
  if (value.kind !== "hash") return value;
  return hash(
    [...value.entries.values()].map((entry) => ({ ...entry, key: symbol(scalarText(entry.key) ?? "") })),
  );
}
