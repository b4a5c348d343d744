import { applyEdits, type Span, type TextEdit } from "../../../base/text/span.js";
import { lineStart } from "../lines.js";
import type { SyntaxProblem } from "../tree.js";
import type { Repair } from "./repair.js";

interface Applied {
  readonly before: Span;
  readonly after: Span;
}

const MAX_PROBLEMS = 100;

/** This is a text under repair, which remembers the way back to the text as written. */
export class RepairedText {
  text: string;
  /** The latest round comes first. */
  private readonly rounds: Applied[][] = [];
  /**
   * Problems are keyed by the start of their line, since whatever else is wrong on a line follows from its first
   * fault.
   */
  private readonly found = new Map<number, { problem: SyntaxProblem; isVague?: boolean }>();

  constructor(private readonly original: string) {
    this.text = original;
  }

  get problems(): SyntaxProblem[] {
    const problems: SyntaxProblem[] = [];
    let vague: SyntaxProblem | undefined;
    for (const { problem, isVague } of [...this.found.values()].sort(
      (a, b) => a.problem.start - b.problem.start,
    )) {
      // Several lines of prose in a row are one mistake.
      const start =
        isVague && vague && this.original.slice(vague.end, problem.start).trim() === ""
          ? problems.pop()
          : undefined;
      problems.push(start ? { ...start, end: Math.max(start.end, problem.end) } : problem);
      vague = isVague ? problem : undefined;
    }
    return problems;
  }

  apply(repairs: readonly Repair[]): void {
    for (const repair of repairs) this.report(repair);
    const edits = disjoint(repairs.flatMap((repair) => repair.edits));
    if (edits.length === 0) return;

    let shift = 0;
    const applied = edits.map((edit) => {
      const start = edit.start + shift;
      shift += edit.text.length - (edit.end - edit.start);
      return { before: edit, after: { start, end: edit.end + shift } };
    });
    this.rounds.unshift(applied);
    this.text = applyEdits(this.text, edits);
  }

  /** Returns a copy of `value` with every span in it moved back. What a repair inserted has no width. */
  restore<T>(value: T): T {
    if (this.rounds.length === 0 || typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item: unknown) => this.restore(item)) as T;
    const copy = { ...value } as Record<string, unknown>;
    for (const key in copy) copy[key] = this.restore(copy[key]);
    if (typeof copy.start === "number" && typeof copy.end === "number") {
      const end = this.rounds.reduce(endBefore, copy.end);
      copy.start = Math.min(end, this.rounds.reduce(startBefore, copy.start));
      copy.end = end;
    }
    return copy as T;
  }

  private report({ problem: found, edits, isVague }: Repair): void {
    if (!found || this.found.size >= MAX_PROBLEMS) return;
    const problem = this.restore(found);
    const line = lineStart(this.original, problem.start);
    const editedLine = lineStart(this.original, this.restore(edits[0] ?? found).start);
    const first = this.found.get(line) ?? this.found.get(editedLine);
    if (first) first.problem = { ...first.problem, fix: jointFix(first.problem.fix, problem.fix) };
    else this.found.set(line, { problem, isVague });
  }
}

/** A fix is offered only if it leaves its line valid. */
function jointFix(first: SyntaxProblem["fix"], second: SyntaxProblem["fix"]): SyntaxProblem["fix"] {
  if (!first || !second) return undefined;
  const edits = disjoint([...first.edits, ...second.edits]);
  return edits.length === first.edits.length + second.edits.length
    ? { title: first.title, edits }
    : undefined;
}

/** Returns the edits in order, and without those that overlap an earlier one. */
function disjoint(edits: readonly TextEdit[]): TextEdit[] {
  const kept: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
  }
  return kept;
}

function startBefore(offset: number, round: readonly Applied[]): number {
  const edit = lastWhere(round, ({ after }) => after.start <= offset);
  if (!edit) return offset;
  return offset < edit.after.end ? edit.before.start : offset - edit.after.end + edit.before.end;
}

function endBefore(offset: number, round: readonly Applied[]): number {
  const edit = lastWhere(round, ({ after }) => after.start < offset);
  return edit ? Math.max(0, offset - edit.after.end) + edit.before.end : offset;
}

/** Searches by bisection, so `holds` must be true of a prefix. */
function lastWhere(round: readonly Applied[], holds: (edit: Applied) => boolean): Applied | undefined {
  let [low, high] = [0, round.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const edit = round[middle];
    if (edit && holds(edit)) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? round[low - 1] : undefined;
}
