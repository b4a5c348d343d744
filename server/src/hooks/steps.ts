// The installer's own steps, which call the Podfile's hooks.

import { locate } from "../base/text/span.js";
import type { FollowedInstall } from "../frameworks/followed-install.js";
import type { EvalContext } from "../ruby/evaluator/context.js";
import type { Failure } from "../ruby/evaluator/evaluation.js";
import { Invocation } from "../ruby/evaluator/invocation.js";
import { argumentMismatch } from "../ruby/evaluator/parameters.js";
import { Jump } from "../ruby/evaluator/signals.js";
import { leavable } from "../ruby/evaluator/speculation.js";
import { type Functions, functions } from "../ruby/library/methods.js";
import { NIL, unknown, type Value } from "../ruby/values/value.js";
import { podsAfterHooks } from "./build-types.js";
import { generateProjects } from "./generated-projects.js";
import type { HookFailure } from "./model.js";
import type { Installer } from "./objects/installer.js";
import type { HookState } from "./state.js";

const HOOKS = ["pre_install", "pre_integrate", "post_install", "post_integrate"];

export function stepsOf(installer: Installer, followed: FollowedInstall): Functions {
  return functions({
    ...Object.fromEntries(
      HOOKS.map((name) => [
        `run_podfile_${name}_hooks`,
        (call: Invocation) => runHook(installer, followed, name, call),
      ]),
    ),
    generate_pods_project: (call) => {
      installer.state.hook = "pre_install";
      const pods = keepingFailures(installer.state, call.run, () => podsAfterHooks(installer, call));
      if (installer.generatedProjects.length === 0) generateProjects(installer, pods);
      installer.state.hook = "post_install";
      return call.ask(installer, "run_podfile_post_install_hooks");
    },
    perform_post_install_actions: () => NIL,
  });
}

function runHook(installer: Installer, followed: FollowedInstall, name: string, { run }: Invocation): Value {
  const { state } = installer;
  state.hook = name;
  state.hooksRun.add(name);
  if (name === "post_install") keepScriptsCheck(state, run);
  const mayRun = followed.podfile.directives.some((each) => each.name === name && each.reach === "uncertain");
  if (mayRun) installer.escape(unknown(`podls cannot tell whether ${name} runs`), run);
  const registered = followed.hooks.find((call) => call.name === name);
  if (!registered?.block) return NIL;

  const { site } = run;
  run.site = registered.at;
  run.hasAssumed = false;
  try {
    keepingFailures(state, run, () =>
      callBlock(installer, new Invocation(run, registered.scope, registered)),
    );
  } finally {
    run.site = site;
  }
  return NIL;
}

/**
 * A library's script may wrap a step to refuse the Podfile's choices, such as static linkage. What it raises
 * after `post_install` is left out, since that checks its own edits, which podls follows only in part.
 */
export function keepScriptsCheck(state: HookState, { failures, process }: EvalContext): void {
  // A check that reads variables itself may only be asking for one.
  const readsEnvironment = process.environment.reads > state.earlierEnvironmentReads;
  const refusal = failures.find(
    ({ kind, reach, assumed }) => kind === "raise" && reach === "taken" && !(assumed && readsEnvironment),
  );
  if (refusal && !state.failures.some(({ kind }) => kind === "raise"))
    state.failures.push({ ...refusal, hook: "post_install", isBeforeHook: true });
}

/** Keeps what fails in a hook. Other failures in the steps that scripts wrap around it are not the user's to fix. */
function keepingFailures<T>(state: HookState, { failures }: EvalContext, code: () => T): T {
  const before = failures.length;
  try {
    return code();
  } finally {
    state.failures.push(...firstAtEachPlace(failures.slice(before)).map((each) => withCause(state, each)));
  }
}

function callBlock(installer: Installer, call: Invocation): void {
  const { block, run, name } = call;
  if (block?.kind !== "proc") return void call.yield(installer);
  const mismatch = block.isLambda && argumentMismatch(block, name, [installer], undefined);
  if (mismatch) return void call.fail(mismatch, false);

  const exit = block.scope.exits.return;
  leavable(run, exit, () => {
    try {
      return call.yield(installer);
    } catch (signal) {
      const isCertain = run.reach === "taken" && !run.hasAssumed;
      if (signal instanceof Jump && signal.exit === exit && signal.node && isCertain)
        installer.state.returns.push(locate(block.scope.file.path, signal.node));
      throw signal;
    }
  });
}

/** A loop fails in the same place for many targets, and the first that surely does is the one to name. */
function firstAtEachPlace(failures: readonly Failure[]): Failure[] {
  const byPlace = new Map<string, Failure>();
  const isSure = (failure: Failure | undefined): boolean => failure?.reach === "taken" && !failure.assumed;
  for (const failure of failures) {
    const key = `${failure.kind} ${failure.at.start} ${failure.at.end}`;
    if (!byPlace.has(key) || (isSure(failure) && !isSure(byPlace.get(key)))) byPlace.set(key, failure);
  }
  return [...byPlace.values()];
}

function withCause({ hook, nilCauses, missingFiles }: HookState, failure: Failure): HookFailure {
  if (failure.kind === "missing-file")
    return { ...failure, hook, missingReason: missingFiles.get(failure.path) };
  const receiver = failure.kind === "undefined-method" ? failure.receiver : undefined;
  return { ...failure, hook, nilCause: receiver && nilCauses.get(receiver) };
}
