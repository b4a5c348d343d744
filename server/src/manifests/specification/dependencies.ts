import { isObject } from "../../base/objects.js";
import { PLATFORMS } from "../../schema/platforms.js";
import { asList, entryOf, type JsonObject } from "./json.js";
import { type Spec, specFromJson } from "./spec.js";

/** With the dependencies of each platform and the subspecs, these attributes are all that the resolver reads. */
export const DECIDES_RESOLUTION = ["name", "version", "platforms", "dependencies", "default_subspecs"];

/** Returns the JSON of a spec and its library subspecs, with only what decides resolution. */
export function outlineJsonOf({ json, children }: Spec): JsonObject {
  const outline: Record<string, unknown> = {};
  for (const key of DECIDES_RESOLUTION) outline[key] = json[key];
  outline.default_subspecs ??= json.default_subspec;
  for (const { name } of PLATFORMS)
    outline[name] = json[name] && { dependencies: entryOf(json[name], "dependencies") };
  outline.subspecs = children.filter(({ kind }) => kind === "library").map(outlineJsonOf);
  return outline;
}

/** Returns a copy with only these dependencies, and without those that are unknown. */
export function keepingDependencies(spec: Spec, isKept: (name: string) => boolean): Spec | undefined {
  const copy = (json: unknown, key: string): unknown => {
    if (Array.isArray(json)) return json.map((item) => copy(item, ""));
    if (!isObject(json)) return json;
    const entries = Object.entries(json);
    if (key !== "dependencies")
      return Object.fromEntries(entries.map(([name, value]) => [name, copy(value, name)]));
    const kept = entries.filter(([name, requirements]) => requirements !== null && isKept(name));
    return Object.fromEntries(
      kept.map(([name, requirements]) => [name, asList(requirements).filter((each) => each !== null)]),
    );
  };
  return specFromJson(copy(spec.json, ""));
}
