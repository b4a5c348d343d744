// Looks things up in a podspec's model.

import { memoizeWeak } from "../../base/memo.js";
import { stringEntry } from "../../ruby/values/hash.js";
import { scalarText } from "../../ruby/values/text.js";
import type { PlatformName } from "../../schema/platforms.js";
import { type LocatedValue, locatedValue, withValue } from "../statement.js";
import type { Podspec, SpecDefinition, SpecStatement } from "./model.js";

export interface StoredAttribute extends LocatedValue {
  /** This is the last assignment that may have run. It is absent if a script stored the value by other means. */
  readonly statement?: SpecStatement;
}

/**
 * Returns what the spec itself holds in the end under a plural name, for all platforms or in one platform's section.
 */
export function attributeOf(
  spec: SpecDefinition,
  name: string,
  platform?: PlatformName,
): StoredAttribute | undefined {
  const section = platform ? stringEntry(spec.attributes, platform)?.value : spec.attributes;
  const value = section?.kind === "hash" ? stringEntry(section, name)?.value : section;
  if (!value || (value.kind !== "unknown" && section?.kind !== "hash")) return undefined;
  const statement = assignmentsIn(spec).findLast(
    (each) => each.attribute?.name === name && each.reach !== "skipped" && each.platform === platform,
  );
  const argument = statement?.args[0];
  if (argument) return { ...withValue(argument, value), statement };
  const declared = name === "name" ? spec.declaration.args[0] : undefined;
  return declared ? withValue(declared, value) : locatedValue(value, spec.declaration.at);
}

const assignmentsIn = memoizeWeak(({ statements }: SpecDefinition) =>
  statements.filter(({ attribute }) => attribute),
);

/** Returns undefined if it is unknown or not set. */
export function baseNameOf(spec: SpecDefinition): string | undefined {
  return scalarText(stringEntry(spec.attributes, "name")?.value) || undefined;
}

/** Returns a name such as `Firebase/Auth`, or undefined if any part is unknown or not set. */
export function fullNameOf(spec: SpecDefinition): string | undefined {
  const own = baseNameOf(spec);
  if (!spec.parent || own === undefined) return own;
  const above = fullNameOf(spec.parent);
  return above && `${above}/${own}`;
}

/**
 * Finds a spec by its full name, without comparing the root's own name. A taken spec wins over one in another branch.
 */
export function findSpec(podspec: Podspec, name: string): SpecDefinition | undefined {
  const children = childrenByName(podspec);
  let found = podspec.root;
  for (const part of name.split("/").slice(1)) found = found && children.get(found)?.get(part);
  return found;
}

/** Rules look up every subspec, and a podspec may have hundreds. */
const childrenByName = memoizeWeak(({ specs }: Podspec) => {
  const index = new Map<SpecDefinition, Map<string, SpecDefinition>>();
  for (const spec of [...specs.flatMap(({ children }) => children), ...specs]) {
    const name = baseNameOf(spec);
    if (!spec.parent || name === undefined) continue;
    const siblings = index.get(spec.parent) ?? new Map<string, SpecDefinition>();
    if (!siblings.has(name)) siblings.set(name, spec);
    index.set(spec.parent, siblings);
  }
  return index;
});

/** Returns the spec and its taken descendants, each before its own. */
export function withDescendants(spec: SpecDefinition): SpecDefinition[] {
  return [spec, ...spec.children.flatMap(withDescendants)];
}

/** Makes a module's name from a pod's name or `header_dir`, as CocoaPods does. */
export function asIdentifier(name: string): string {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "");
  return plain.replace(/^\d/, "_$&").replace(/\W/g, "_").replace(/_+/g, "_");
}
