// Gives the spec as `pod ipc spec` prints it.

import { type Json, type JsonObject, toJson } from "../../ruby/values/json.js";
import { flattened } from "../../ruby/values/deep.js";
import { namedEntry, stringEntry } from "../../ruby/values/hash.js";
import { scalarText } from "../../ruby/values/text.js";
import type { Value } from "../../ruby/values/value.js";
import { PLATFORMS } from "../../schema/platforms.js";
import { compareSegments, compareVersions, parseVersion } from "../../versions/version.js";
import { normalPlatform } from "../specification/spec.js";
import type { SpecDefinition } from "./model.js";

type Platforms = [name: string, version: string | null][];

export const CHILD_KEYS = { test: "testspecs", app: "appspecs", library: "subspecs" } as const;

export function specToJson(spec: SpecDefinition): JsonObject {
  const json = toJson(spec.attributes) as JsonObject;
  const platforms = availablePlatforms(spec);
  if (!spec.parent || !areSame(platforms, availablePlatforms(spec.parent)))
    json.platforms = Object.fromEntries(platforms);
  for (const [kind, key] of Object.entries(CHILD_KEYS)) {
    const children = spec.children.filter((child) => child.kind === kind);
    if (children.length > 0) json[key] = children.map(specToJson);
  }
  const swiftVersion = highestSwiftVersion(spec);
  if (swiftVersion) json.swift_version = swiftVersion;
  return json;
}

function availablePlatforms(spec: SpecDefinition): Platforms {
  const declared = lineageOf(spec).map(declaredPlatforms);
  const names = [...(declared.find((own) => own.size > 0)?.keys() ?? PLATFORMS.map(({ name }) => name))];
  return names.map((name) => [
    normalPlatform(name),
    declared.map((own) => own.get(name)).find(Boolean) ?? null,
  ]);
}

function lineageOf(spec: SpecDefinition): SpecDefinition[] {
  return spec.parent ? [spec, ...lineageOf(spec.parent)] : [spec];
}

function declaredPlatforms({ attributes }: SpecDefinition): Map<string, string | undefined> {
  const value = stringEntry(attributes, "platforms")?.value;
  if (value?.kind === "hash") {
    return new Map(
      [...value.entries.values()].map((entry) => [scalarText(entry.key) ?? "", versionText(entry.value)]),
    );
  }
  const names = value?.kind === "string" || value?.kind === "array" ? flattened(value) : [];
  return new Map(names.map((name) => [scalarText(name) ?? "", undefined]));
}

function versionText(value: Value | undefined): string | undefined {
  return value?.kind === "hash"
    ? versionText(namedEntry(value, "deployment_target")?.value)
    : scalarText(value)?.trim();
}

function areSame(a: Platforms, b: Platforms): boolean {
  return (
    a.length === b.length &&
    a.every(([name, version], index) => {
      const [otherName, otherVersion] = b[index] ?? [];
      const [own, other] = [version, otherVersion].map((text) => (text ? parseVersion(text) : undefined));
      return (
        name === otherName && (own && other ? compareSegments(own, other) === 0 : version === otherVersion)
      );
    })
  );
}

function highestSwiftVersion({ attributes }: SpecDefinition): Json | undefined {
  return ["swift_versions", "swift_version"]
    .flatMap((key) => stringEntry(attributes, key)?.value ?? [])
    .flatMap(flattened)
    .flatMap((value) => (value.kind === "nil" ? [] : (parseVersion(scalarText(value)) ?? [])))
    .sort(compareVersions)
    .at(-1)?.text;
}
