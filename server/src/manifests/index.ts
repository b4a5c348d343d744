import { fileKindOf } from "../base/file-kind.js";
import type { Project } from "../base/query/project.js";
import type { RubyFile } from "../ruby/syntax/tree.js";
import { evaluatePluginFile, type PluginFile, pluginFileAt } from "./plugin.js";
import { evaluatePodfile, type Podfile, podfileAt } from "./podfile/index.js";
import { evaluatePodspec, type Podspec, podspecAt } from "./podspec/index.js";

export type Manifest = Podfile | Podspec | PluginFile;

/** Returns the evaluated file as a Podfile, podspec or plugin file, depending on its name. */
export function manifestAt(project: Project, path: string): Manifest | undefined {
  switch (fileKindOf(path)) {
    case "podfile":
      return podfileAt(project, path);
    case "podspec":
    case "podspec-json":
      return podspecAt(project, path);
    case "plugin":
      return pluginFileAt(project, path);
    default:
      return undefined;
  }
}

/** Evaluates a tree that is not the file's own, such as one repaired at the cursor. */
export function evaluateManifest(project: Project, file: RubyFile): Manifest {
  const kind = fileKindOf(file.path);
  if (kind === "podfile") return evaluatePodfile(project, file);
  return kind === "plugin" ? evaluatePluginFile(project, file) : evaluatePodspec(project, file);
}
