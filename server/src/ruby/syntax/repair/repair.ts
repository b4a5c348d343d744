import type { Span, TextEdit } from "../../../base/text/span.js";
import { lineEnd } from "../lines.js";
import type { SyntaxProblem } from "../tree.js";

/** A repair has edits that bring a text nearer to valid Ruby, and what to tell its author. */
export interface Repair {
  /** These edits are only for the parser. The author is offered the problem's fix. */
  readonly edits: readonly TextEdit[];
  /** It is absent when the fault is the grammar's. */
  readonly problem?: SyntaxProblem;
  /** No cause was recognized. */
  readonly isVague?: boolean;
}

const EXCERPT_LENGTH = 40;

/** Makes a repair that is a guess, or leaves a gap, so that it is not offered. */
export function patch(
  kind: SyntaxProblem["kind"],
  { start, end }: Span,
  message: string,
  ...edits: TextEdit[]
): Repair {
  return { edits, problem: { kind, start, end, message } };
}

/** Offers a repair's own edits, or others, as the fix. */
export function offering(title: string, repair: Repair, edits = repair.edits): Repair {
  return { ...repair, problem: repair.problem && { ...repair.problem, fix: { title, edits } } };
}

/** Returns the start of a span, short enough for a message. */
export function excerpt(text: string, { start, end }: Span): string {
  const line = text.slice(start, Math.min(end, lineEnd(text, start))).trim();
  return `“${line.length > EXCERPT_LENGTH ? `${line.slice(0, EXCERPT_LENGTH)}…` : line}”`;
}

export function between(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}
