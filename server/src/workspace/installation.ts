// Finds what ships beside the bundle.

import { readFileSync } from "node:fs";
import { memoize } from "../base/memo.js";
import { loadParser } from "../ruby/syntax/parser.js";

export { version as VERSION } from "../../../package.json";

export const LAUNCHER = new URL("podls.js", import.meta.url);

export function loadBundledParser(): Promise<void> {
  const beside = (name: string) => readFileSync(new URL(name, import.meta.url));
  return loadParser({ runtime: beside("web-tree-sitter.wasm"), grammar: beside("tree-sitter-ruby.wasm") });
}

/** Links to a rule's entry in the rule reference. */
export const documentationUrlOf = memoize(
  (code) => new URL(`../docs/rules.md#${code.replace("/", "")}`, import.meta.url).href,
);
