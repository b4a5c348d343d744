// Finds the spec repos that a manifest really uses.

import { join } from "pathe";
import { ancestors } from "../base/paths.js";
import { cached, type Project } from "../base/query/project.js";
import { type Catalog, catalogOf, type CatalogOptions, PUBLIC_CDN, type Source } from "../catalog/index.js";
import { podfileIn } from "../manifests/neighbors.js";
import { type Podfile, podfileAt } from "../manifests/podfile/index.js";
import type { Podspec } from "../manifests/podspec/index.js";
import { rootName } from "../manifests/pod-name.js";
import { textOf, type LocatedValue } from "../manifests/statement.js";
import { pluginNamed } from "../schema/plugins.js";

const PUBLIC: Source = { url: PUBLIC_CDN, mayContact: true };

/** This is where a pod's own repository usually keeps the app that uses it. */
const EXAMPLE_FOLDERS = ["Example", "example/ios", "../example/ios", "Demo"];

export function catalogFor(project: Project, manifest: Podfile | Podspec): Catalog {
  return catalogOf(project, catalogOptionsFor(project, manifest));
}

/** Returns a manifest's catalog options. A podspec gets the nearest Podfile's sources, or else the public one. */
export function catalogOptionsFor(project: Project, manifest: Podfile | Podspec): CatalogOptions {
  const podfile = manifest.kind === "podfile" ? manifest : nearestPodfile(project, manifest);
  // Completion evaluates a repaired copy of the Podfile, whose sources are those of the file itself.
  return (
    (podfile && optionsAt(project, podfile.path)) ?? {
      sources: [PUBLIC],
      offline: project.settings(manifest.path).offline,
    }
  );
}

export function nearestPodfile(project: Project, { directory }: Podspec): Podfile | undefined {
  return podfileNear(project, directory);
}

const podfileNear = cached((project, directory): Podfile | undefined => {
  for (const folder of [directory, ...EXAMPLE_FOLDERS.map((name) => join(directory, name))]) {
    const podfile = podfileIn(project, folder);
    if (podfile) return podfile;
  }
  for (const folder of ancestors(directory)) {
    const podfile = podfileIn(project, folder) ?? podfileIn(project, join(folder, "ios"));
    if (podfile || project.status(join(folder, ".git"))) return podfile;
  }
  return undefined;
});

const optionsAt = cached((project, path): CatalogOptions | undefined => {
  const podfile = podfileAt(project, path);
  if (!podfile) return undefined;
  const lines = podfile.directives.filter(({ name }) => name === "source");
  const sources = lines
    .filter(({ reach }) => reach === "taken")
    .map(({ args }) => sourceOf(project, args[0]));
  const podSources = new Map<string, Source>();
  let hasUnknownSources = lines.some(({ reach }) => reach !== "taken") || sources.includes(undefined);
  for (const { name, origin, reach } of podfile.pods) {
    if (origin.kind !== "spec-repo" || !origin.source) continue;
    const source = reach === "taken" ? sourceOf(project, origin.source) : undefined;
    if (source && name) podSources.set(rootName(name), source);
    else hasUnknownSources = true;
  }

  const plugins = podfile.plugins.map((name) => (name === undefined ? undefined : pluginNamed(name)));
  const mayAddSources = plugins.some((plugin) => !plugin || plugin.addsSources) || podfile.root.hasUnreadCode;
  const allHaveOwn =
    podSources.size > 0 &&
    podfile.unlisted.length === 0 &&
    podfile.pods.every(({ origin }) => origin.kind === "spec-repo" && origin.source);
  const usesPublic = sources.length === 0 && !plugins.some((plugin) => plugin?.addsSources);
  return {
    sources: allHaveOwn ? [] : usesPublic ? [PUBLIC] : sources.filter((source) => source !== undefined),
    podSources,
    hasUnknownSources: hasUnknownSources || mayAddSources,
    offline: project.settings(path).offline,
    podsDirectory: join(podfile.directory, "Pods"),
  };
});

/** A computed URL could carry the contents of a file to a server, so only a literal one is contacted. */
function sourceOf(project: Project, written: LocatedValue | undefined): Source | undefined {
  const url = textOf(written);
  if (!url) return undefined;
  // A script that the manifest itself writes is not on disk, and may spell out anything.
  const file = written?.value.literal && written.value.origin?.path;
  return { url, mayContact: file !== undefined && project.read(file).text?.includes(url) === true };
}
