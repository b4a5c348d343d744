// What scripts ask of a spec that they have loaded, and what resolution needs of one.

import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { snapshot, unknownIn } from "../../ruby/values/deep.js";
import { hash, stringEntry } from "../../ruby/values/hash.js";
import { generateJson, toJson } from "../../ruby/values/json.js";
import { scalarText } from "../../ruby/values/text.js";
import { array, boolean, type Entry, NIL, string, unknown, type Value } from "../../ruby/values/value.js";
import { PLATFORMS } from "../../schema/platforms.js";
import { DependencyObject, PlatformObject } from "../runtime/platform-object.js";
import { DECIDES_RESOLUTION } from "../specification/dependencies.js";
import { type Spec, specFromJson } from "../specification/spec.js";
import { fullNameOf } from "./attributes.js";
import { CHILD_KEYS } from "./json.js";
import type { SpecDefinition } from "./model.js";

export function inspectSpec(definition: SpecDefinition, call: Invocation): Value | undefined {
  switch (call.name) {
    case "test_specification?":
    case "app_specification?":
    case "library_specification?":
      return boolean(call.name.startsWith(definition.kind));
    case "default_subspecs":
      return call
        .with({ receiver: undefined })
        .resend({ name: "Array", args: [attribute(definition, call.name)] });
    case "to_json":
    case "to_pretty_json":
      return generateJson(call.snapshot(treeOf(definition, (spec) => spec.attributes.entries.values())));
    case "supported_on_platform?":
      return call.arg(0).kind === "symbol"
        ? boolean(outlineOf(definition, call).supports(call.text(0)))
        : call.misuse();
    case "available_platforms": {
      const spec = outlineOf(definition, call);
      const versionOf = (name: string): Value => {
        const version = spec.deploymentTarget(name);
        return version === undefined ? NIL : string(version);
      };
      return array(spec.platforms.map((name) => new PlatformObject(name, versionOf(name))));
    }
    case "dependencies":
    case "all_dependencies": {
      const all = outlineOf(definition, call).dependencies(call.args[0] && call.text(0));
      const wanted = all.filter(({ implicit }) => !implicit || call.name === "all_dependencies");
      return array(wanted.map(({ name }) => new DependencyObject(name)));
    }
    default:
      return undefined;
  }
}

/** Why the spec may resolve otherwise than it says. Its other attributes do not matter to that. */
export function doubtAboutResolution(definition: SpecDefinition): string | undefined {
  return unknownIn(snapshot(treeOf(definition, resolutionEntries)))?.reason;
}

/** A view of the parts that decide resolution. */
function outlineOf(definition: SpecDefinition, call: Invocation): Spec {
  // What unread code may have added to a spec is no reason to doubt what it is known to have.
  const tree = call.snapshot(treeOf(rootOf(definition), resolutionEntries, false));
  const platforms = attribute(definition, "platforms");
  const needsPlatforms = call.name.includes("platform");
  const spec = specFromJson(toJson(tree))?.find(fullNameOf(definition) ?? "");
  return spec && !(needsPlatforms && platforms.kind === "unknown") ? spec : call.misuse(platforms);
}

function rootOf(definition: SpecDefinition): SpecDefinition {
  return definition.parent ? rootOf(definition.parent) : definition;
}

function treeOf(
  definition: SpecDefinition,
  entriesOf: (spec: SpecDefinition) => Iterable<Entry>,
  isStrict = true,
): Value {
  const { amendedBy, attributes, children } = definition;
  if ((isStrict && amendedBy === "unknown") || (attributes as Value).kind !== "hash")
    return unknown("code that podls cannot follow may change the spec");
  const lists = Object.entries(CHILD_KEYS).flatMap(([kind, key]) => {
    const trees = children
      .filter((child) => child.kind === kind)
      .map((child) => treeOf(child, entriesOf, isStrict));
    return trees.length > 0 ? { key: string(key), value: array(trees) } : [];
  });
  return hash([...entriesOf(definition), ...lists]);
}

function resolutionEntries({ attributes }: SpecDefinition): Entry[] {
  return [...attributes.entries.values()].flatMap((entry): Entry[] => {
    const { key, value } = entry;
    const name = scalarText(key) ?? "";
    if (DECIDES_RESOLUTION.includes(name)) return [entry];
    const isSection = value.kind === "hash" && PLATFORMS.some((platform) => platform.name === name);
    const dependencies = isSection ? stringEntry(value, "dependencies") : undefined;
    return dependencies ? [{ key, value: hash([dependencies]) }] : [];
  });
}

function attribute({ attributes }: SpecDefinition, name: string): Value {
  return stringEntry(attributes, name)?.value ?? NIL;
}
