import type { Concrete } from "./concrete.js";
import { isRefused } from "./strictness.js";
import { type Survey, survey } from "./survey.js";
import { parseConcrete } from "./tree-sitter.js";

export interface Reading extends Survey {
  readonly root: Concrete;
}

/** Undefined unless the text is valid Ruby. With a `path`, the parse is incremental. */
export function read(text: string, deadline: number, path?: string): Reading | undefined {
  const root = parseConcrete(text, deadline, path);
  if (!root) return undefined;
  // The survey comes first because it checks the depth.
  const reading = { root, ...survey(root) };
  return reading.unclosedHeredocs > 0 || isRefused(root, text) ? undefined : reading;
}
