import { indexPath, METADATA_FILE, podspecPath, shardOf } from "../catalog/layout.js";
import { PUBLIC_CDN } from "../catalog/source-url.js";
import type { Specs } from "../rules/example.js";
import type { MemoryFiles } from "./memory-project.js";

export type { Specs };

export interface SpecRepoOptions {
  /** The default is the public CDN. */
  readonly url?: string;
  /** The default is git if the URL ends in `.git`. */
  readonly kind?: "cdn" | "git";
  /** By default a CDN is sharded like the public one, and a git repo is not. */
  readonly shardWidths?: readonly number[];
  /** The default is that of `memoryProject`. */
  readonly reposDirectory?: string;
}

/** Returns the files of a spec repo that CocoaPods has installed, to be added to those of a `memoryProject`. */
export function specRepo(specs: Specs, options: SpecRepoOptions = {}): MemoryFiles {
  const { url = PUBLIC_CDN, reposDirectory = "/home/.cocoapods/repos" } = options;
  const isGit = options.kind ? options.kind === "git" : url.endsWith(".git");
  const directory = `${reposDirectory}/${url === PUBLIC_CDN ? "trunk" : url.replace(/\W+/g, "-")}`;
  const files = isGit
    ? { ...repoFiles(specs, options.shardWidths ?? []), ".git/config": `[remote "origin"]\n\turl = ${url}\n` }
    : { ...cdnFiles(specs, options.shardWidths), ".url": url };
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${directory}/${path}`, text]));
}

/** Returns the files that a CDN serves, by relative path. */
export function cdnFiles(specs: Specs, widths: readonly number[] = [1, 1, 1]): Record<string, string> {
  const files = repoFiles(specs, widths);
  const append = (path: string, line: string) => (files[path] = `${files[path] ?? ""}${line}\n`);
  for (const name of Object.keys(specs).sort()) {
    const versions = podspecsOf(specs, name).map(({ version }) => version);
    append("all_pods.txt", name);
    append(indexPath(shardOf(name, widths)), [name, ...versions.sort()].join("/"));
  }
  return files;
}

function repoFiles(specs: Specs, widths: readonly number[]): Record<string, string> {
  const sharding =
    widths.length > 0 ? `prefix_lengths:\n${widths.map((width) => `- ${width}\n`).join("")}` : "";
  const files: Record<string, string> = { [METADATA_FILE]: `---\nmin: 1.0.0\nlast: 1.17.0\n${sharding}` };
  for (const name of Object.keys(specs)) {
    for (const podspec of podspecsOf(specs, name)) {
      const path = `Specs/${podspecPath(shardOf(name, widths), name, podspec.version)}.json`;
      files[path] = `${JSON.stringify(podspec, undefined, 2)}\n`;
    }
  }
  return files;
}

function podspecsOf(specs: Specs, name: string): { version: string }[] {
  return [specs[name] ?? []]
    .flat()
    .map((release) => ({ name, ...(typeof release === "string" ? { version: release } : release) }));
}
