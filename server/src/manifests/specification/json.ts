// Podspec JSON holds whatever its author assigned, so no value's type can be relied on.

import { isObject } from "../../base/objects.js";

export type JsonObject = Readonly<Record<string, unknown>>;

/** Returns an own entry only, since pods and keys may be called `constructor`. */
export function entryOf(value: unknown, key: string): unknown {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

/** Wraps a lone value, as CocoaPods does. */
export function asList(value: unknown): readonly unknown[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

export function asText(value: unknown): string | undefined {
  if (typeof value === "number") return String(value);
  return typeof value === "string" ? value : undefined;
}

export function asTexts(value: unknown): string[] {
  return asList(value)
    .map(asText)
    .filter((text) => text !== undefined);
}
