import { cached, type Project } from "../base/query/project.js";
import { podspecAt } from "../manifests/podspec/index.js";
import { type Spec, specFromJson } from "../manifests/specification/spec.js";
import type { SpecFile } from "./model.js";

export const jsonSpecAt = cached((project, path): SpecFile | undefined => {
  const { text } = project.read(path);
  const spec = text === undefined ? undefined : parseSpec(text);
  return spec && { spec, path, complete: true };
});

export function rubySpecAt(project: Project, path: string): SpecFile | undefined {
  const podspec = podspecAt(project, path);
  return podspec?.spec && { spec: podspec.spec, path, complete: podspec.complete };
}

export function parseSpec(text: string): Spec | undefined {
  try {
    return specFromJson(JSON.parse(text));
  } catch {
    return undefined;
  }
}
