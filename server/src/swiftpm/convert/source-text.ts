// What a quick reading of source files tells.

import { basename } from "pathe";
import { groupedBy } from "../../base/groups.js";
import { memoizeWeak } from "../../base/memo.js";
import type { TextFile, Unreadable } from "../../base/query/project.js";
import type { Library } from "./library.js";

export interface Include {
  readonly name: string;
  readonly isQuoted: boolean;
}

/** A file's text with its comments blanked, so that lines keep their numbers. Empty if it cannot be read. */
export function codeOf({ project }: Library, path: string): string {
  return withoutComments(project.read(path)).code;
}

export function includesOf(library: Library, path: string): Include[] {
  const lines = codeOf(library, path).matchAll(
    /^[ \t]*#[ \t]*(?:import|include)[ \t]*([<"])([^>"\n]+)[>"]/gm,
  );
  return [...lines].map(([, mark, name = ""]) => ({ name, isQuoted: mark === '"' }));
}

/** The Swift modules whose generated header, such as `Kit-Swift.h`, a file includes. */
export function swiftHeadersOf(library: Library, path: string): string[] {
  return includesOf(library, path).flatMap(({ name }) => /([^/]+)-Swift\.h$/.exec(name)?.[1] ?? []);
}

/** The modules that Swift imports, or that Objective-C names in `@import`. */
export function importsOf(library: Library, path: string): string[] {
  const lines = codeOf(library, path).matchAll(
    /^[ \t]*(?:@?[\w()]+ )*?@?import (?:(?:class|struct|enum|func|protocol) )?(\w+)/gm,
  );
  return [...lines].map(([, name = ""]) => name);
}

/** Gives a file with all of `headers` that it includes, at any depth. As in a pod, a header's bare name finds it. */
export function includeFollower(library: Library, headers: readonly string[]): (path: string) => string[] {
  const byName = groupedBy(headers, (path) => basename(path));
  const direct = new Map<string, string[]>();
  return (path) => {
    const reached = new Set([path]);
    for (const file of reached) {
      const included =
        direct.get(file) ?? includesOf(library, file).flatMap(({ name }) => byName.get(basename(name)) ?? []);
      direct.set(file, included);
      for (const header of included) reached.add(header);
    }
    return [...reached];
  };
}

const withoutComments = memoizeWeak(({ text = "" }: TextFile | Unreadable) => ({
  code: text.replace(/"(?:\\.|[^"\\\n])*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : token.replace(/.+/g, ""),
  ),
}));
