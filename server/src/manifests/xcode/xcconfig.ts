// Reading xcconfig files as Xcodeproj does.

import { dirname } from "pathe";
import { resolve, spelledAsOnDisk } from "../../base/paths.js";
import { cached, type Project } from "../../base/query/project.js";
import { confinedTo } from "../../base/trust/confined.js";
import type { XcodeSetting } from "./model.js";

const INHERITED = /\$\(inherited\)|\$\{inherited\}/;

/** An xcconfig file together with all that it includes. */
export interface Xcconfig {
  /** A condition is part of its key, as in `ARCHS[sdk=iphoneos*]`. */
  readonly settings: ReadonlyMap<string, XcodeSetting>;
  /** The file itself and all that it includes, directly or not, whether they exist or not. */
  readonly files: readonly string[];
  /** Those of `files` that could not be read. They count as empty. */
  readonly unreadFiles: readonly string[];
}

const INCLUDE = /#include\??\s*"(.+)"/;
const ASSIGNMENT = /^([^=[]+(?:\[[^\]]*\])*)\s*=(.*)/;
/** Bounds the walk through files that include each other by ever longer paths. */
const MAX_FILES = 200;

/** A file's own lines win over its includes, wherever they stand, and a later include wins over an earlier one. */
export const xcconfigAt = cached((unconfined, path): Xcconfig => {
  const project = confinedTo(unconfined, dirname(path));
  const merged = new Map<string, ReadonlyMap<string, XcodeSetting>>();
  const unreadFiles: string[] = [];
  const settingsOf = (file: string): ReadonlyMap<string, XcodeSetting> => {
    const known = merged.get(file);
    if (known) return known;
    // This ends a cycle of includes.
    merged.set(file, new Map());
    const text = merged.size > MAX_FILES ? undefined : textOf(project, file);
    if (text === undefined) unreadFiles.push(file);
    const { includes, settings } = parseXcconfig(file, text ?? "");
    const all = new Map([...includes.flatMap((include) => [...settingsOf(include)]), ...settings]);
    merged.set(file, all);
    return all;
  };
  return { settings: settingsOf(path), files: [...merged.keys()], unreadFiles };
});

/** Settings end up in messages, so a link must not pass another kind of file off as an xcconfig. */
function textOf(project: Project, written: string): string | undefined {
  const path = spelledAsOnDisk(project, written);
  return project.realPath(path).endsWith(".xcconfig") ? project.read(path).text : undefined;
}

function parseXcconfig(
  path: string,
  text: string,
): { includes: string[]; settings: Map<string, XcodeSetting> } {
  const includes = new Set<string>();
  const settings = new Map<string, XcodeSetting>();
  for (const { 0: line, index } of text.matchAll(/^.+/gm)) {
    const [code = ""] = line.split("//");
    const included = INCLUDE.exec(code)?.[1];
    if (included) {
      includes.add(
        resolve(dirname(path), included.endsWith(".xcconfig") ? included : `${included}.xcconfig`),
      );
      continue;
    }
    const [key, written] = (ASSIGNMENT.exec(code) ?? []).slice(1).map((part) => part.trim());
    if (!key || written === undefined) continue;
    const start = index + code.indexOf(key);
    const value = withInherited(written, settings.get(key)?.value);
    settings.set(key, { value, location: { path, start, end: start + key.length } });
  }
  const own = [...settings].filter(([, { value }]) => !/^\$[({]inherited[)}]$/.test(value));
  return { includes: [...includes], settings: new Map(own) };
}

/** Far above any real setting. Values that double at each step stop growing here. */
export const MAX_SETTING_LENGTH = 100_000;

/** Fills in `$(inherited)`, or leaves it where there is nothing to inherit. */
export function withInherited(value: string, inherited: string | undefined): string {
  const parts = value.split(INHERITED);
  if (inherited === undefined || (parts.length - 1) * inherited.length > MAX_SETTING_LENGTH) return value;
  return parts.join(inherited);
}
