import { parse } from "jsonc-parser";
import { join } from "pathe";
import { cached, type Project } from "../base/query/project.js";

export interface ScriptPod {
  readonly name: string;
  /** The podspec as it is now. Without one, the last install's record stands in. */
  readonly podspec?: string;
  /** Given for a pod from a spec repo. */
  readonly requirements?: readonly string[];
}

export interface Recovered {
  readonly pods: readonly ScriptPod[];
  /** Why there may be others. */
  readonly incompleteReason?: string;
}

/** Undefined unless the file is there. A damaged one gives what can be read of it. */
export const jsonAt = cached((project, path): unknown => {
  const { text } = project.read(path);
  try {
    return text === undefined ? undefined : parse(text);
  } catch {
    return undefined;
  }
});

export function podspecsIn(project: Project, folder: string): ScriptPod[] {
  return project
    .list(folder)
    .flatMap(({ name }) =>
      name.endsWith(".podspec")
        ? { name: name.slice(0, -".podspec".length), podspec: join(folder, name) }
        : [],
    );
}
