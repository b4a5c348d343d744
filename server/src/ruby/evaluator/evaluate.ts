import { locate } from "../../base/text/span.js";
import type { RubyFile } from "../syntax/tree.js";
import { RubyModule, Table } from "../values/object.js";
import { unknown, type Value } from "../values/value.js";
import { BudgetSpent } from "./budget.js";
import type { Dialect } from "./dialect.js";
import type { Evaluation, Failure } from "./evaluation.js";
import { attemptBuiltin } from "./dispatch.js";
import { Invocation } from "./invocation.js";
import type { RubyProcess } from "./process.js";
import { evaluateBody } from "./expressions.js";
import { visitProc } from "./procs.js";
import { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";
import { isSignal, leavable, speculate } from "./speculation.js";

/** Evaluates a file from top to bottom, then visits what has not run. It starts no process and writes no file. */
export function evaluateFile(process: RubyProcess, file: RubyFile, dialect: Dialect): Evaluation {
  const run = new EvalContext(process, file, dialect);
  for (const problem of file.problems) {
    if (problem.kind !== "curly-quotes" || dialect.runsInsidePodfile) {
      run.unreadCode(locate(file.path, problem), "the file has a syntax error");
    }
  }

  const scope = topScope(file, dialect);
  return evaluateWith(run, scope, () => evaluateBody(run, scope, file.body));
}

/** Goes on in the process of a finished evaluation, as if from one of its calls. This is how hooks run. */
export function evaluateLater(earlier: Invocation, code: (call: Invocation) => Value): Evaluation {
  const { process, file, dialect, hasUnreadCode } = earlier.run;
  const run = new EvalContext(process, file, {
    ...dialect,
    followsUnreadCode: hasUnreadCode,
    budget: undefined,
  });
  run.site = earlier.at;
  const call = new Invocation(run, earlier.scope, earlier);
  return evaluateWith(run, earlier.scope, () => attemptBuiltin(() => code(call)));
}

function evaluateWith(run: EvalContext, scope: Scope, code: () => Value): Evaluation {
  const { journal, environment } = run;
  const [depth, reads] = [journal.frames.length, environment.reads];
  let result: Value | undefined;
  try {
    result = leavable(run, scope.exits.return, code);
    if (!run.process.isWhole) visitTheRest(run);
  } catch (thrown) {
    if (!(thrown instanceof BudgetSpent) && !isSignal(thrown)) throw thrown;
    journal.close(depth);
    run.isInHook = false;
    result ??= isSignal(thrown) ? unknown("the code is left early") : run.giveUp(run.site, thrown.reason);
  }

  const { file, gaps, hasUnreadCode, changesFiles, trace } = run;
  const { values, reaches, definitions } = trace;
  return {
    file,
    result,
    failures: surest(run.failures),
    gaps,
    hasUnreadCode,
    changesFiles,
    readsEnvironment: environment.reads > reads,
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

/** Keeps one failure for each place and kind, preferring one that really happens. */
function surest(failures: readonly Failure[]): Failure[] {
  const byPlace = new Map<string, Failure>();
  for (const failure of failures) {
    const key = `${failure.kind} ${failure.at.start} ${failure.at.end}`;
    if (byPlace.get(key)?.reach !== "taken") byPlace.set(key, failure);
  }
  return [...byPlace.values()];
}
