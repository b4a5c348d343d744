import { isObject } from "../../base/objects.js";
import { asList } from "./json.js";
import { type Spec, specFromJson } from "./spec.js";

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
