// Visits code that does not run, or that may not.

import type { Body, Node } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import type { Table } from "../values/object.js";
import { type Unknown, unknown, type Value } from "../values/value.js";
import { asOutcomeOfAssumption, runSelected } from "./assumptions.js";
import type { Reach } from "./evaluation.js";
import { evaluateBody } from "./expressions.js";
import type { Doubt, Frame } from "./journal.js";
import type { EvalContext } from "./context.js";
import { type Scope, tableOfLocal } from "./scope.js";
import { Jump, Raised } from "./signals.js";

/** Runs `visit` for what it shows, and undoes all that it did. */
export function speculate(run: EvalContext, reach: Reach, visit: () => unknown): Frame[] {
  return attempt(run, reach, visit).frames;
}

/** Visits a branch that `guard` has ruled out. Once is enough, and keeps nested loops cheap. */
export function visitSkipped(
  run: EvalContext,
  scope: Scope,
  body: Body,
  guard: Body,
  isAssumed = false,
): void {
  const first = body[0];
  const isWorthVisiting = !run.process.isWhole || (run.isInHook && scope.file === run.file);
  if (!first || !isWorthVisiting || run.visited.has(first)) return;
  run.visited.add(first);
  visitRuledOut(run, isAssumed, () => {
    hideVariablesOf(run, scope, guard);
    evaluateBody(run, scope, body);
  });
}

/** If an assumption ruled the code out, what it would have written to is assumed from now on. */
export function visitRuledOut(run: EvalContext, isAssumed: boolean, visit: () => unknown): void {
  const frames = speculate(run, "skipped", () => runSelected(run, isAssumed, visit));
  if (isAssumed) for (const { changes } of frames) for (const change of changes) change.assume?.();
}

/** Runs alternatives of which any, or none, may really run. Whatever they write to is unknown afterwards. */
export function uncertainly(run: EvalContext, cause: Unknown, ...alternatives: (() => unknown)[]): Unknown {
  const attempts = alternatives.map((alternative) => attempt(run, "uncertain", alternative));
  const exits = attempts.flatMap(({ exit }) => (exit ? [{ exit, cause }] : []));
  const frames = attempts.flatMap((done) => done.frames);
  markUnknown(run, frames, cause, exits);
  return cause;
}

/** A guard such as `if version` protects its branch from the very values that its variables have now. */
export function hideVariablesOf(run: EvalContext, scope: Scope, guard: Body): void {
  for (const node of walk(guard)) {
    if (!isName(node)) continue;
    const table =
      node.kind === "identifier" ? tableOfLocal(scope, node.name) : tableHolding(run, scope, node.name);
    const kind = table?.get(node.name)?.kind;
    if (table && kind !== "object" && kind !== "unknown") {
      run.journal.shadow(table, node.name, unknown("this branch runs only for other values"));
    }
  }
}

/** Runs the code that jumps to `exit` leave. */
export function leavable(run: EvalContext, exit: object, code: () => Value): Value {
  const depth = run.journal.frames.length;
  const { assumptions } = run;
  let result: Value;
  try {
    result = code();
  } catch (signal) {
    if (!(signal instanceof Jump && signal.exit === exit)) {
      const cause = endDoubt(run, exit, depth);
      // It may have left before, so the signal is in doubt as well.
      if (!cause || !isSignal(signal)) throw signal;
      if (signal instanceof Jump && signal.exit) run.journal.open("uncertain", { exit: signal.exit, cause });
      return cause;
    }
    result = signal.value;
  }
  // An assumed condition may have decided where the code was left.
  return (
    endDoubt(run, exit, depth) ?? (run.assumptions > assumptions ? asOutcomeOfAssumption(result) : result)
  );
}

export function isSignal(thrown: unknown): thrown is Jump | Raised {
  return thrown instanceof Jump || thrown instanceof Raised;
}

function endDoubt(run: EvalContext, exit: object, depth: number): Unknown | undefined {
  const { frames } = run.journal;
  if (frames.length === depth) return undefined;
  const first = frames.findIndex((frame, index) => index >= depth && frame.doubt?.exit === exit);
  const cause = frames[first]?.doubt?.cause;
  if (cause) markUnknown(run, run.journal.close(first), cause, [], exit);
  return cause;
}

function attempt(run: EvalContext, reach: Reach, code: () => unknown): { frames: Frame[]; exit?: object } {
  const depth = run.journal.frames.length;
  const { hasAssumed, assumptions, lastMatch } = run;
  let exit: object | undefined;
  run.journal.open(reach);
  try {
    code();
  } catch (signal) {
    if (!isSignal(signal)) throw signal;
    if (signal instanceof Jump) exit = signal.exit;
  }
  if (reach === "skipped") Object.assign(run, { hasAssumed, assumptions, lastMatch });
  return { frames: run.journal.close(depth), exit };
}

function markUnknown(
  run: EvalContext,
  frames: Frame[],
  cause: Unknown,
  newDoubts: Doubt[],
  ended?: object,
): void {
  for (const { changes } of frames) {
    run.budget.spend(changes.length);
    for (const change of changes) change.markUnknown(cause);
  }
  const doubts = [...frames.flatMap((frame) => frame.doubt ?? []), ...newDoubts];
  for (const doubt of doubts) {
    const isOpen = run.journal.frames.at(-1)?.doubt?.exit === doubt.exit;
    if (doubt.exit !== ended && !isOpen) run.journal.open("uncertain", doubt);
  }
}

function isName(node: Node): node is Extract<Node, { kind: "identifier" | "variable" | "constant" }> {
  return node.kind === "identifier" || node.kind === "variable" || node.kind === "constant";
}

function tableHolding(run: EvalContext, { self, modules }: Scope, name: string): Table | undefined {
  const members = self.kind === "object" ? [self.members] : [];
  const tables = [run.globals, ...members, ...modules.map((module) => module.constants), run.root.constants];
  return tables.find((table) => table.has(name));
}
