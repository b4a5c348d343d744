import { applyEdits, type Span, type TextEdit } from "../base/text/span.js";
import type { Diagnostic } from "./check.js";
import { invalidJson } from "./syntax/invalid-json.js";
import { parseProblems } from "./syntax/parse-problems.js";

const MAX_ROUNDS = 50;
/** Only these codes reject a fix: a good one may let evaluation reach a `raise` that was there before. */
const MALFORMED = new Set([...parseProblems, invalidJson].map(({ id }) => id));

/** Applies safe fixes until none is left, and returns the text. `check` gives the diagnostics of each draft. */
export async function fixAll(
  original: string,
  check: (text: string) => readonly Diagnostic[] | Promise<readonly Diagnostic[]>,
): Promise<string> {
  let text = original;
  let diagnostics = await check(text);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fixed = applyEdits(text, safeEdits(diagnostics));
    if (fixed === text) return text;
    const remaining = await check(fixed);
    if (syntaxErrors(remaining) > syntaxErrors(diagnostics)) return text;
    [text, diagnostics] = [fixed, remaining];
  }
  // Fixes that never settle would change the file again on every run.
  return original;
}

/** A fix that overlaps an earlier one waits for the next round. */
function safeEdits(diagnostics: readonly Diagnostic[]): TextEdit[] {
  const chosen: TextEdit[] = [];
  for (const { fixes } of diagnostics) {
    const edits = fixes.filter((fix) => "edits" in fix).find((fix) => fix.safe)?.edits ?? [];
    if (!edits.some((edit) => chosen.some((other) => meets(edit, other)))) chosen.push(...edits);
  }
  return chosen;
}

function syntaxErrors(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.filter(({ code, severity }) => MALFORMED.has(code) && severity === "error").length;
}

function meets(a: Span, b: Span): boolean {
  // Whole lines that follow one another may go together; an insertion at either's edge may not.
  const inserts = a.start === a.end || b.start === b.end;
  return inserts ? a.start <= b.end && b.start <= a.end : a.start < b.end && b.start < a.end;
}
