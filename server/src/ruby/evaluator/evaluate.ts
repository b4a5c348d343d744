import { dirname } from "pathe";
import type { Project } from "../../base/query/project.js";
import { locate } from "../../base/text/span.js";
import { confinedTo } from "../../base/trust/confined.js";
import { defineStandardConstants } from "../library/constants.js";
import type { RubyFile } from "../syntax/tree.js";
import { RubyModule, Table } from "../values/object.js";
import type { Value } from "../values/value.js";
import { BudgetSpent } from "./budget.js";
import type { Dialect } from "./dialect.js";
import type { Evaluation, Failure } from "./evaluation.js";
import { evaluateBody } from "./expressions.js";
import { visitProc } from "./procs.js";
import { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { speculate, leavable } from "./speculation.js";

/** Evaluates a file from top to bottom, then visits what has not run. It starts no process and writes no file. */
export function evaluateFile(project: Project, file: RubyFile, dialect: Dialect): Evaluation {
  const confined = confinedTo(project, dirname(file.path));
  const run = new EvalContext(confined, file, dialect, project.settings(file.path).env);
  defineStandardConstants(run);
  for (const module of dialect.modules) run.root.constants.set(module.name, module);
  for (const [name, value] of dialect.globals ?? []) run.globals.set(name, value);
  for (const problem of file.problems) {
    if (problem.kind !== "curly-quotes" || dialect.runsInsidePodfile) {
      run.unreadCode(locate(file.path, problem), "the file has a syntax error");
    }
  }

  let result: Value | undefined;
  try {
    const scope = topScope(file, dialect);
    result = leavable(run, scope.exits.return, () => evaluateBody(run, scope, file.body));
    visitTheRest(run);
  } catch (spent) {
    if (!(spent instanceof BudgetSpent)) throw spent;
    run.journal.close(0);
    run.isInHook = false;
    result ??= run.giveUp(run.site, spent.reason);
  }

  const { gaps, hasUnreadCode, changesFiles, globals, trace } = run;
  const { values, reaches, definitions } = trace;
  return {
    file,
    result,
    failures: surest(run.failures),
    gaps,
    hasUnreadCode,
    changesFiles,
    globals,
    values,
    reaches,
    definitions,
  };
}

function topScope(file: RubyFile, { self }: Dialect): Scope {
  const isModule = self instanceof RubyModule;
  return {
    file,
    body: file.body,
    locals: new Table(),
    self,
    methods: isModule ? self.instanceMethods : self.members,
    modules: isModule ? [self] : [],
    exits: { return: {} },
  };
}

function visitTheRest(run: EvalContext): void {
  for (const visit of run.postponed) visit();
  // A visit may add more, and the iteration takes those in too.
  for (const proc of run.unvisited.values()) speculate(run, "skipped", () => visitProc(run, proc));
}

/** One failure for each place and kind, preferring one that really happens. */
function surest(failures: readonly Failure[]): Failure[] {
  const byPlace = new Map<string, Failure>();
  for (const failure of failures) {
    const key = `${failure.kind} ${failure.at.start} ${failure.at.end}`;
    if (byPlace.get(key)?.reach !== "taken") byPlace.set(key, failure);
  }
  return [...byPlace.values()];
}
