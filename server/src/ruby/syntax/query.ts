import { fileKindOf } from "../../base/file-kind.js";
import { cached } from "../../base/query/project.js";
import { type ParseOptions, parseRuby } from "./parser.js";
import type { RubyFile } from "./tree.js";

/** Undefined if the file cannot be read. */
export const rubyFileAt = cached((project, path): RubyFile | undefined => {
  const { text } = project.read(path);
  return text === undefined ? undefined : parseRuby(path, text, parseOptionsFor(path));
});

/** How CocoaPods reads the file. */
export function parseOptionsFor(path: string): ParseOptions {
  return { straightenQuotes: fileKindOf(path) === "podfile" };
}
