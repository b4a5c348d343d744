import { cached, type Query } from "../base/query/project.js";
import type { Version } from "../versions/version.js";
import { newestFirst, parseShardWidths } from "./layout.js";
import { jsonSpecAt, parseSpec } from "./spec-file.js";

/** A format is one kind of file that a CDN serves. */
export interface Format<T> {
  readonly name: keyof typeof PARSERS;
  /** Parses the file at a path. Returns undefined if the file is missing, empty or damaged. */
  readonly at: Query<T | undefined>;
  /** This is the value when the server has no such file. */
  readonly ifAbsent?: T;
}

/** Each parser returns undefined for text that is not of its kind. */
export const PARSERS = {
  metadata: parseShardWidths,
  index: parseIndex,
  names: parseNames,
  paths: parsePaths,
  spec: parseSpec,
};

export const METADATA = format("metadata", parseShardWidths);
export const NAMES = format("names", parseNames);
export const INDEX: Format<Index> = { ...format("index", parseIndex), ifAbsent: new Map() };
export const PATHS: Format<string> = { ...format("paths", parsePaths), ifAbsent: "" };
export const SPEC = { name: "spec", at: jsonSpecAt } as const;

/** An index maps a pod name to its versions, which are parsed when first asked for: most lines are never needed. */
export type Index = ReadonlyMap<string, () => readonly Version[]>;

function format<T>(name: Format<T>["name"], parse: (text: string) => T | undefined): Format<T> {
  const at = cached((project, path) => {
    const { text } = project.read(path);
    return text ? parse(text) : undefined;
  });
  return { name, at };
}

/** Matches characters of HTML, JSON and undecodable bytes, which no index has. */
const FOREIGN = /[<{\0\ufffd]/;

function parseIndex(text: string): Index | undefined {
  if (FOREIGN.test(text) || !/^[^/\n]+\/\d/m.test(text)) return undefined;
  const index = new Map<string, () => readonly Version[]>();
  for (const line of text.split("\n")) {
    const slash = line.indexOf("/");
    let versions: Version[] | undefined;
    if (slash > 0)
      index.set(line.slice(0, slash), () => (versions ??= newestFirst(line.slice(slash + 1).split("/"))));
  }
  return index;
}

/** One path a line, with a line end before the first and after the last. */
function parsePaths(text: string): string | undefined {
  return FOREIGN.test(text) ? undefined : `\n${text.replaceAll("\r", "")}\n`;
}

function parseNames(text: string): string | undefined {
  // A name may have a space in it, but a list that is one sentence is an error message.
  if (FOREIGN.test(text) || text.includes("/") || !/^\S+$/m.test(text)) return undefined;
  return `\n${text.replaceAll("\r", "")}\n`;
}
