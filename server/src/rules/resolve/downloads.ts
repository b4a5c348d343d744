// The URLs that `pod install` downloads from, each with the Podfile line that leads to it.

import type { Project } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import { installedVersionOf } from "../../install/pods-on-disk.js";
import type { RequestedPod } from "../../install/requested-pods.js";
import { rootName } from "../../manifests/pod-name.js";
import { asText, entryOf } from "../../manifests/specification/json.js";
import { podTargetsAt } from "./inputs.js";

export interface Download {
  /** This is the pod with its version, and the line's own pod if that is another. */
  readonly subject: string;
  readonly url: URL;
  readonly at: Location;
  /** `Pods` has this version, so only a fresh clone downloads it. */
  readonly isInstalled: boolean;
}

/** Returns the downloads that podspecs ask for. A line with `:git` or `:path` replaces its podspec's source. */
export function podspecDownloads(project: Project, path: string): Download[] {
  const found = podTargetsAt(project, path);
  if (!found) return [];
  const replaced = new Set(
    found.targets.flatMap(([{ pods }]) => pods.filter(replacesSource).map(({ name }) => rootName(name))),
  );
  const downloads = new Map<string, Download>();
  for (const { name, specs, requested } of found.targets.flatMap(([, pods]) => [...pods.values()])) {
    const root = specs[0]?.root;
    const url = parseUrl(asText(entryOf(root?.json.source, "http") ?? entryOf(root?.json.source, "git")));
    if (!root || !url || replaced.has(name) || downloads.has(name)) continue;
    const asker = rootName(requested.name);
    downloads.set(name, {
      subject: `${name} ${root.version}${asker === name ? "" : `, which ${asker} needs,`}`,
      url,
      at: requested.at,
      isInstalled: installedVersionOf(project, found.podfile, name) === root.version,
    });
  }
  return [...downloads.values()];
}

export function parseUrl(text: string | undefined): URL | undefined {
  return text !== undefined && URL.canParse(text) ? new URL(text) : undefined;
}

function replacesSource({ script, pod = script?.pod }: RequestedPod): boolean {
  return pod !== undefined && pod.origin.kind !== "spec-repo" && pod.origin.kind !== "podspec";
}
