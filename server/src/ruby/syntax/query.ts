import { fileKindOf } from "../../base/file-kind.js";
import { cached, type Project } from "../../base/query/project.js";
import { type ParseOptions, parseRuby } from "./parser.js";
import { ParseCache } from "./read.js";
import type { RubyFile } from "./tree.js";

/** Returns undefined if the file cannot be read. */
export const rubyFileAt = cached((project, path): RubyFile | undefined => {
  const { text } = project.read(path);
  return text === undefined ? undefined : parseRuby(path, text, parseOptionsFor(project, path));
});

/** The options that read a file of the project as CocoaPods does. */
export function parseOptionsFor(project: Project, path: string): ParseOptions {
  return {
    straightenQuotes: fileKindOf(path) === "podfile",
    cache: project.query(newParseCache, ""),
    machine: project.machine,
  };
}

/** As a query that reads nothing, it outlives edits and is shared with no other store. */
const newParseCache = () => new ParseCache();
