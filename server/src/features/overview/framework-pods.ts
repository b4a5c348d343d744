import { normalize } from "pathe";
import type { Lockfile } from "../../manifests/lockfile/index.js";
import type { GraphPod } from "./graph.js";

/**
 * The pods that make up React Native itself, which are most of an app's lockfile: those from its folder, those
 * that it generates, and the published ones that only they need.
 */
export function reactNativePodsIn(lockfile: Lockfile, graph: ReadonlyMap<string, GraphPod>): Set<string> {
  const pathOf = (name: string) => {
    const source = lockfile.externalSources.get(name)?.value;
    const written = (source?.get("path") ?? source?.get("podspec"))?.text;
    return written === undefined ? undefined : normalize(`${written}/`);
  };
  const folder = pathOf("React-Core");
  if (folder === undefined) return new Set();

  const pods = [...graph.values()];
  const isOwn = (path = "") => path.startsWith(folder) || path.startsWith("build/generated/");
  const own = new Set(pods.map(({ name }) => name).filter((name) => isOwn(pathOf(name))));
  for (const { name, isDirect, isExternal } of pods) {
    const dependents = pods.filter(({ needs }) => needs.includes(name));
    if (!isDirect && !isExternal && dependents.length > 0 && dependents.every((pod) => own.has(pod.name)))
      own.add(name);
  }
  return own;
}
