import { type Podfile, podfileAt } from "../manifests/podfile/index.js";
import { type Podspec, podspecAt } from "../manifests/podspec/index.js";
import { display } from "../ruby/values/text.js";
import { type MemoryFiles, memoryProject } from "./memory-project.js";

export interface Surroundings {
  readonly files?: MemoryFiles;
  readonly env?: Record<string, string>;
}

/** Evaluates the text as /app/Podfile. */
export function podfileOf(text: string, { files, env = {} }: Surroundings = {}): Podfile {
  const project = memoryProject({ ...files, "/app/Podfile": text }, { settings: { env } });
  return podfileAt(project, "/app/Podfile") as Podfile;
}

/** Evaluates the text as /kit/Kit.podspec, or as Kit.podspec.json if it starts with a brace. */
export function podspecOf(text: string, { files, env = {} }: Surroundings = {}): Podspec {
  const path = text.startsWith("{") ? "/kit/Kit.podspec.json" : "/kit/Kit.podspec";
  return podspecAt(memoryProject({ ...files, [path]: text }, { settings: { env } }), path) as Podspec;
}

/** Returns the value of Ruby code, written as Ruby, with `…` for what is unknown. */
export function resultOf(code: string, surroundings?: Surroundings): string {
  return display(podfileOf(code, surroundings).evaluation.result);
}
