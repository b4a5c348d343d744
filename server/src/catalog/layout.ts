import { createHash } from "node:crypto";
import { memoize } from "../base/memo.js";
import { compareVersions, parseVersion, type Version } from "../versions/version.js";

export const METADATA_FILE = "CocoaPods-version.yml";

/**
 * Returns the widths of a repo's shard folders, none if it is not sharded. Returns undefined if the text is no repo's
 * metadata.
 */
export function parseShardWidths(metadata: string): number[] | undefined {
  const text = metadata.replace(/(?:^| )#.*/gm, "");
  if (/^\s*</.test(text) || !/\b(?:min|max|last|prefix_lengths)["']?:/.test(text)) return undefined;
  const list = /\bprefix_lengths["']?:([-\s\d,[\]]*)/.exec(text)?.[1] ?? "";
  return (list.match(/\d+/g) ?? []).slice(0, MD5_LENGTH).map(Number);
}

/** The public CDN uses three. With many more, the server could work out any name from the index that is asked for. */
const MAX_REVEALED_DIGITS = 4;

export function revealsNames(widths: readonly number[]): boolean {
  return widths.reduce((sum, width) => sum + width, 0) > MAX_REVEALED_DIGITS;
}

const MD5_LENGTH = 32;
const digestOf = memoize((name) => createHash("md5").update(name).digest("hex"));

/** Returns a pod's shard folders, such as `d`, `a`, `2` for Alamofire in the public repo. */
export function shardOf(name: string, widths: readonly number[]): string[] {
  const digest = digestOf(name);
  let start = 0;
  return widths.map((width) => digest.slice(start, (start += width)));
}

export function indexPath(shard: readonly string[]): string {
  return `${["all_pods_versions", ...shard].join("_")}.txt`;
}

/** Returns a podspec's path relative to `Specs`. A JSON podspec adds `.json`. */
export function podspecPath(shard: readonly string[], name: string, version: string): string {
  return [...shard, name, version, `${name}.podspec`].join("/");
}

/** Tells whether a name stays one step of a path on every system. Versions always do, by their syntax. */
export function isSafeName(name: string): boolean {
  return !/^[. ]*$|[/\\:\p{Cc}\p{Cs}]/u.test(name);
}

/** Parses and sorts versions, and drops whatever is not one. */
export function newestFirst(texts: readonly string[]): Version[] {
  return [...new Set(texts)]
    .flatMap((text) => parseVersion(text) ?? [])
    .filter(({ text }) => text !== "")
    .sort((a, b) => compareVersions(b, a));
}
