import { lower } from "./lower.js";
import { survey } from "./survey.js";
import { parseConcrete } from "./tree-sitter.js";
import type { RubyFile } from "./tree.js";

export { loadParser } from "./tree-sitter.js";

export interface ParseOptions {
  /** Replaces curly quotes before parsing, as CocoaPods does in a Podfile. */
  readonly straightenQuotes?: boolean;
}

export function parseRuby(path: string, text: string, options: ParseOptions = {}): RubyFile {
  const source = options.straightenQuotes ? text.replace(/[“”]/g, '"').replace(/[‘’‛]/g, "'") : text;
  const root = parseConcrete(source, Date.now() + 2000, path);
  if (!root) {
    const problems = [{ kind: "invalid", start: 0, end: 0, message: "This is not valid Ruby." } as const];
    return { path, text, body: [{ kind: "broken", start: 0, end: text.length }], comments: [], problems };
  }
  const { comments, heredocs } = survey(root);
  return { path, text, body: lower(root, source, heredocs), comments, problems: [] };
}

export function parseAtCursor(path: string, text: string, _offset: number, options?: ParseOptions): RubyFile {
  return parseRuby(path, text, options);
}
