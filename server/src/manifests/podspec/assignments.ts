// Finds the attributes of a podspec, as far as they can be judged.

import { memoizeWeak } from "../../base/memo.js";
import { isCertain, kindOf } from "../certainty.js";
import { presumedTextOf } from "../presumed.js";
import { attributeOf, baseNameOf, type StoredAttribute } from "./attributes.js";
import type { Podspec, SpecDefinition, SpecStatement } from "./index.js";
import { entriesOf, itemsOf, type LocatedValue } from "../statement.js";
import type { Reach } from "../../ruby/evaluator/evaluation.js";
import { type PlatformName, platformNamed, PLATFORMS } from "../../schema/platforms.js";
import type { Attribute } from "../../schema/types.js";

export interface Assignment extends LocatedValue {
  readonly attribute: Attribute;
  readonly statement: SpecStatement;
  readonly spec: SpecDefinition;
  readonly reach: Reach;
}

const allIn = memoizeWeak(({ statements }: Podspec) =>
  statements.filter(({ attribute }) => attribute).flatMap(assignmentOf),
);

/**
 * Returns the assignments of these attributes, or of all: what is stored in the end, and what other branches would
 * store. The value is neither unknown nor assumed, but its parts may be.
 */
export function assignmentsOf(podspec: Podspec, ...names: string[]): Assignment[] {
  const all = allIn(podspec);
  return names.length === 0 ? all : all.filter(({ attribute }) => names.includes(attribute.name));
}

export function certainAttribute(
  spec: SpecDefinition,
  name: string,
  platform?: PlatformName,
): StoredAttribute | undefined {
  const stored = attributeOf(spec, name, platform);
  return isCertain(stored) ? stored : undefined;
}

/** Tells whether an attribute is unset, and neither another branch nor unread code could set it. */
export function isSurelyUnset({ evaluation }: Podspec, spec: SpecDefinition, name: string): boolean {
  const isSetAside = spec.statements.some(
    ({ attribute, reach }) => attribute?.name === name && reach !== "taken",
  );
  return !isSetAside && spec.amendedBy !== "unknown" && !evaluation?.hasUnreadCode;
}

export function knowsAllChildren({ root, specs, evaluation }: Podspec): boolean {
  const isNamed = (spec: SpecDefinition): boolean => spec === root || baseNameOf(spec) !== undefined;
  return (
    root !== undefined &&
    !evaluation?.hasUnreadCode &&
    specs.every((spec) => spec.amendedBy !== "unknown" && isNamed(spec))
  );
}

/** Returns a spec's platforms, or all platforms where they are unknown. */
export function platformsOf(spec: SpecDefinition): PlatformName[] {
  const stored = attributeOf(spec, "platforms");
  const names =
    stored?.value.kind === "hash"
      ? entriesOf(stored).map(({ name }) => name)
      : itemsOf(stored).map(presumedTextOf);
  const own = names.flatMap((name) => platformNamed(name?.toLowerCase() ?? "")?.name ?? []);
  return own.length > 0 ? own : spec.parent ? platformsOf(spec.parent) : PLATFORMS.map(({ name }) => name);
}

function assignmentOf(statement: SpecStatement): Assignment[] {
  const { attribute, spec, platform, reach, args } = statement;
  if (!attribute) return [];
  const stored = reach === "taken" ? attributeOf(spec, attribute.name, platform) : undefined;
  const written = reach !== "taken" ? args[0] : stored?.statement === statement ? stored : undefined;
  if (!written || !kindOf(written)) return [];
  // The linter looks only at the platforms that a spec supports.
  if (platform && !platformsOf(spec).includes(platform)) return [];
  return [{ value: written.value, at: written.at, node: written.node, attribute, statement, spec, reach }];
}
