// Finds the specs of pods that come from a folder, a repository or a script rather than a spec repo.

import { basename } from "pathe";
import { cached } from "../base/query/project.js";
import { type Lockfile, podsNamed } from "../manifests/lockfile/index.js";
import { podspecAt, resolvableSpec } from "../manifests/podspec/index.js";
import { type Spec, specFromJson } from "../manifests/specification/spec.js";

export interface ExternalSpec {
  /** Absent if too little of it is known. */
  readonly spec?: Spec;
  /** This says why it may need more than it says. */
  readonly incompleteReason?: string;
}

/** From a podspec that is read alone. */
export const specOnDisk = cached((project, path): ExternalSpec => {
  const podspec = podspecAt(project, path);
  if (!podspec?.root) return {};
  const { spec } = resolvableSpec(podspec.root);
  const [gap] = podspec.gaps;
  return { spec, incompleteReason: gap && `${basename(path)} is not fully known: ${gap.reason}` };
});

/**
 * Returns as much of a pod's spec as the lockfile records: its version, the subspecs in use, and their dependencies.
 */
export function specFromLockfile(lockfile: Lockfile, root: string): Spec | undefined {
  const entries = podsNamed(lockfile, root);
  const jsonOf = (name: string): object => {
    const needs = (lockfile.pods.get(name)?.dependencies ?? []).filter(
      (each) => podsNamed(lockfile, each.name).length > 0,
    );
    const isBelow = (other: { name: string }): boolean => other.name.startsWith(`${name}/`);
    const relative = (other: { name: string }): string => other.name.slice(name.length + 1);
    const children = new Set(entries.filter(isBelow).map((entry) => relative(entry).replace(/\/.*/, "")));
    return {
      name: name.slice(name.lastIndexOf("/") + 1),
      default_subspecs: needs.some(isBelow) ? needs.filter(isBelow).map(relative) : "none",
      dependencies: Object.fromEntries(
        needs.filter((each) => !isBelow(each)).map((each) => [each.name, each.requirements]),
      ),
      subspecs: [...children].map((child) => jsonOf(`${name}/${child}`)),
    };
  };
  return entries[0] && specFromJson({ ...jsonOf(root), version: entries[0].version });
}
