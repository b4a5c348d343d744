import type { Span } from "../../base/text/span.js";
import { repoUpdateAt } from "../../install/repo-update.js";
import { podVersionsAt, updateOf } from "../../install/updates.js";
import { manifestAt } from "../../manifests/index.js";
import { specRepoDependenciesAt } from "../../published/dependencies.js";
import type { OpenFile } from "../feature.js";

/** A CocoaPods command that can be run from a line. */
export interface Lens {
  readonly span: Span;
  readonly podArguments: readonly string[];
}

export function lensesOf({ project, path }: OpenFile): Lens[] {
  if (!project.settings(path).codeLens) return [];
  const manifest = manifestAt(project, path);
  if (manifest?.kind === "podspec")
    return manifest.root ? [{ span: manifest.root.declaration.at, podArguments: ["lib", "lint"] }] : [];
  if (manifest?.kind !== "podfile") return [];
  const first = manifest.root.children[0]?.declaration ?? manifest.statements[0];
  if (!first) return [];

  const pods = podVersionsAt(project, path);
  const updates = new Map<string, Lens>();
  for (const { root, written, statement } of specRepoDependenciesAt(project, path)) {
    const pod = statement.reach === "taken" && written.name.at.path === path ? pods.get(root) : undefined;
    if (pod && updateOf(pod)) updates.set(root, { span: written.name.at, podArguments: ["update", root] });
  }
  const install = repoUpdateAt(project, path) ? ["install", "--repo-update"] : ["install"];
  return [{ span: first.at, podArguments: install }, ...updates.values()];
}
