import { groupedBy } from "../../base/groups.js";
import { listOf } from "../../base/text/words.js";
import { type Library, someFiles } from "./library.js";
import type { Found, Part } from "./part.js";
import { platformTitle } from "./platforms.js";
import { codeOf } from "./source-text.js";

const PLATFORM_GUARD = /^\s*#\s*(el)?if.*(\bos\(|canImport\(|TARGET_OS_|_OS_(X_)?VERSION|__has_include)/m;

/**
 * A target has the same files on every platform. Those of the part's first platform are all kept, and those
 * of the others if they guard themselves with `#if`.
 */
export function withoutUnguardedPlatforms(
  library: Library,
  part: Part,
  files: readonly Found<string>[],
): string[] {
  const first = part.uses[0]?.platform ?? "";
  const unguarded = files.filter(
    ({ item, platforms }) => platforms && !PLATFORM_GUARD.test(codeOf(library, item)),
  );
  for (const group of groupedBy(unguarded, ({ platforms }) => platforms?.join()).values()) {
    const [{ spec, platforms = [] } = { spec: part.spec }] = group;
    const names = someFiles(
      library,
      group.map(({ item }) => item),
    );
    const only = `The pod uses ${names} only on ${listOf(platforms.map(platformTitle))}, but a target has the same files on every platform.`;
    library.notes.todo(
      [spec, "source_files"],
      platforms.includes(first)
        ? `${only} Wrap the code in #if to build for the others.`
        : `${only} The package leaves that code out: wrap it in #if, then convert again.`,
    );
  }
  const leftOut = new Set(unguarded.filter(({ platforms }) => !platforms?.includes(first)));
  return files.filter((file) => !leftOut.has(file)).map(({ item }) => item);
}
