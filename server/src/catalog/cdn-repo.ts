import { cached } from "../base/query/project.js";
import type { Version } from "../versions/version.js";
import type { Access } from "./access.js";
import { type Cdn, readCdnFile } from "./cdn-file.js";
import { INDEX, METADATA, NAMES, PATHS, SPEC } from "./cdn-formats.js";
import { deprecationOf } from "./deprecation.js";
import { indexPath, METADATA_FILE, podspecPath, revealsNames, shardOf } from "./layout.js";
import type { Deprecation } from "./model.js";
import { hasName } from "./pod-names.js";
import { nameLines, NOT_CLONED, type RepoLookup, type Repo, unreachable, unread } from "./repo.js";

const NAMES_FILE = "all_pods.txt";
const DEPRECATED_FILE = "deprecated_podspecs.txt";
const REVEALS_NAMES = unreachable("its prefix_lengths would reveal the names of pods that it does not have");

export function cdnRepo(access: Access, cdn: Cdn): Repo {
  const { project } = access;
  const found = readCdnFile(access, cdn, METADATA_FILE, METADATA);
  const metadata = found.value && revealsNames(found.value) ? unread(REVEALS_NAMES) : found;
  const widths = metadata.value;
  // A server without the metadata file is not a CDN, so CocoaPods would clone the URL.
  const status = !widths && metadata.status.state === "ready" ? NOT_CLONED : metadata.status;

  function versions(name: string, confirm: boolean): RepoLookup<readonly Version[]> {
    if (!widths) return unread(status);
    const index = readCdnFile(access, cdn, indexPath(shardOf(name, widths)), INDEX, confirm);
    const listed = index.value?.get(name);
    if (listed || index.confirmed || (!index.value && index.status.state === "fetching")) {
      return { ...index, value: listed?.() ?? (index.value && []) };
    }

    // Where the shard is missing or older, a list of all names that is already on disk knows better.
    const all = readCdnFile(access, { ...cdn, offline: index.status }, NAMES_FILE, NAMES);
    if (all.value === undefined || (index.value && index.age <= all.age))
      return { ...index, value: index.value && [] };
    return hasName(all.value, name) ? unread(index.status) : { ...all, value: [] };
  }

  function installedVersions(name: string): readonly Version[] | undefined {
    if (!widths || !cdn.installed) return undefined;
    const index = INDEX.at(project, `${cdn.installed}/${indexPath(shardOf(name, widths))}`);
    return index && (index.get(name)?.() ?? []);
  }

  function versionsOnDisk(name: string): readonly Version[] {
    if (!widths) return [];
    const index = readCdnFile(access, { ...cdn, offline: status }, indexPath(shardOf(name, widths)), INDEX);
    return index.value?.get(name)?.() ?? [];
  }

  /** A podspec is cached for good, but deprecating a pod rewrites it. The server lists those that it rewrote. */
  function deprecation(name: string, version: string): Deprecation | undefined {
    const file = specFile(name, version);
    const cached = readCdnFile(access, cdn, file, SPEC);
    const known = deprecationOf(cached.value?.spec);
    if (known || !cached.value || cached.confirmed) return known;
    if (!readCdnFile(access, cdn, DEPRECATED_FILE, PATHS).value?.includes(`\n${file}\n`)) return undefined;
    const current = readCdnFile(access, cdn, file, SPEC, true);
    const isListTrusted = !current.confirmed && current.status.state !== "fetching";
    return deprecationOf(current.value?.spec) ?? (isListTrusted ? { successor: undefined } : undefined);
  }

  function specFile(name: string, version: string): string {
    return `Specs/${podspecPath(shardOf(name, widths ?? []), name, version)}.json`;
  }

  return {
    status: () => status,
    versions,
    installedVersions,
    versionsOnDisk,
    spec: (name, version) =>
      widths ? readCdnFile(access, cdn, specFile(name, version), SPEC) : unread(status),
    deprecation,
    names() {
      const all = widths ? readCdnFile(access, cdn, NAMES_FILE, NAMES) : unread(status);
      if (all.value !== undefined) return all;
      // CocoaPods seldom keeps the list of all names, but each shard that it has fetched gives some.
      const isSettled = all.status.state !== "fetching";
      const directories = [cdn.installed, isSettled ? cdn.mirror : undefined];
      const names = directories.flatMap((directory) => (directory ? namesInShards(project, directory) : []));
      return { ...all, value: nameLines([...new Set(names)]), isPartial: true };
    },
  };
}

const namesInShards = cached((project, directory) =>
  project
    .list(directory)
    .filter(({ name }) => /^all_pods_versions\w*\.txt$/.test(name))
    .flatMap(({ name }) => [...(INDEX.at(project, `${directory}/${name}`)?.keys() ?? [])]),
);
