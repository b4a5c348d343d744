import { cached } from "../base/project.js";
import { type Spec, specFromJson } from "../manifests/spec/spec.js";
import type { SpecFile } from "./model.js";

export const jsonSpecAt = cached((project, path): SpecFile | undefined => {
  const { text } = project.read(path);
  const spec = text === undefined ? undefined : parseSpec(text);
  return spec && { spec, path, complete: true };
});

export function parseSpec(text: string): Spec | undefined {
  try {
    return specFromJson(JSON.parse(text));
  } catch {
    return undefined;
  }
}
