import { directPods, type Lockfile } from "../../manifests/lockfile/index.js";

/** This is a locked pod with its subspecs folded into it. */
export interface GraphPod {
  readonly name: string;
  readonly version: string;
  /** The Podfile, or a script in it, asks for it. */
  readonly isDirect: boolean;
  readonly isExternal: boolean;
  readonly needs: string[];
}

export function graphOf(lockfile: Lockfile): Map<string, GraphPod> {
  const direct = new Set(directPods(lockfile).map(({ rootName }) => rootName));
  const graph = new Map<string, GraphPod>();
  for (const { rootName: name, version } of lockfile.pods.values()) {
    graph.set(name, {
      name,
      version,
      isDirect: direct.has(name),
      isExternal: lockfile.externalSources.has(name),
      needs: [],
    });
  }
  for (const { rootName, dependencies } of lockfile.pods.values()) {
    const { needs = [] } = graph.get(rootName) ?? {};
    for (const { rootName: needed } of dependencies)
      if (needed !== rootName && graph.has(needed) && !needs.includes(needed)) needs.push(needed);
  }
  return graph;
}
