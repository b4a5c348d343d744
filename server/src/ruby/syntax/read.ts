import { Recent } from "../../base/recent.js";
import type { Span } from "../../base/span.js";
import type { Concrete } from "./concrete.js";
import { disguise } from "./disguise.js";
import { lower } from "./lower.js";
import { splice } from "./splice.js";
import { isRefused, misplacedDefinitions } from "./strictness.js";
import { type Survey, survey } from "./survey.js";
import { parseConcrete, REMEMBERED_FILES } from "./tree-sitter.js";
import type { Body, SyntaxProblem } from "./tree.js";

/** A text that needs no repair. */
export interface Reading {
  readonly text: string;
  /** As the grammar was shown it. */
  readonly disguised: string;
  readonly body: Body;
  readonly comments: readonly Span[];
  readonly misplaced: readonly SyntaxProblem[];
}

const latest = new Recent<Reading>(REMEMBERED_FILES);

/** Undefined unless the text is valid Ruby. It reuses what it can of the file's last reading. */
export function read(text: string, deadline: number, path: string): Reading | undefined {
  const last = latest.get(path);
  if (last?.text === text) return last;
  const disguised = disguise(text);
  const reading =
    (last && splice(last, text, disguised, deadline)) ?? readWhole(text, disguised, deadline, path);
  if (reading) latest.set(path, reading);
  return reading;
}

export function isRuby(code: string, deadline: number): boolean {
  const root = parseConcrete(disguise(code), deadline);
  return root !== undefined && surveyIfValid(root, code) !== undefined;
}

function readWhole(text: string, disguised: string, deadline: number, path: string): Reading | undefined {
  const root = parseConcrete(disguised, deadline, path);
  const found = root && surveyIfValid(root, text);
  if (!root || !found) return undefined;
  const body = lower(root, text, found.heredocs);
  return { text, disguised, body, comments: found.comments, misplaced: misplacedDefinitions(root, text) };
}

function surveyIfValid(root: Concrete, text: string): Survey | undefined {
  // The survey comes first because it checks the depth.
  const found = survey(root);
  return found.unclosedHeredocs > 0 || isRefused(root, text) ? undefined : found;
}
