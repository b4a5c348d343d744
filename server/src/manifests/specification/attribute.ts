import { isObject } from "../../base/objects.js";
import { attributeNamed } from "../../schema/podspec/index.js";
import type { Attribute } from "../../schema/types.js";
import { asList, entryOf } from "./json.js";
import type { Spec } from "./spec.js";

/**
 * Returns the value that CocoaPods builds with: what the spec inherits, its own, and the platform's sections, merged.
 * List attributes come as arrays. Returns undefined if it is set nowhere, in which case its default applies.
 */
export function effectiveValue(spec: Spec, name: string, platform?: string): unknown {
  const attribute = attributeNamed(name);
  if (!attribute) return undefined;

  const hasSections = attribute.perPlatform && platform !== undefined;
  const laterWins = attribute.name === "info_plist" || (spec.kind !== "library" && name.endsWith("xcconfig"));
  const values: unknown[] = [];
  for (const { json } of contributors(spec, attribute)) {
    const general = entryOf(json, attribute.name);
    const specific = hasSections ? entryOf(json[platform], attribute.name) : undefined;
    if (general !== undefined && general !== null) values.push(general);
    if (specific !== undefined && specific !== null) values.push(specific);
  }

  if (values.length === 0) return undefined;
  if (!attribute.container || attribute.types.includes("boolean")) return values.at(-1);
  if (attribute.container === "array") return values.flatMap(asList);
  return values.reduce<unknown>((earlier, later) => mergeHashes(earlier, later, laterWins), undefined);
}

function contributors(spec: Spec, attribute: Attribute): readonly Spec[] {
  if (attribute.rootOnly) return [spec.root];
  return attribute.inherited ? spec.lineage : [spec];
}

function mergeHashes(earlier: unknown, later: unknown, laterWins: boolean): unknown {
  if (!isObject(earlier) || !isObject(later)) return later;
  const merged = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) {
    merged.set(key, laterWins || !merged.has(key) ? value : mergeEntries(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

function mergeEntries(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) || Array.isArray(later)) return [...asList(earlier), ...asList(later)];
  return typeof earlier === "string" && typeof later === "string" ? `${earlier} ${later}` : later;
}
