// Ruby's ways of starting a command. None is ever run: the dialect may know what it would do.

import { resolve } from "../../base/paths.js";
import { attemptBuiltin } from "../evaluator/dispatch.js";
import type { Invocation } from "../evaluator/invocation.js";
import { flattened } from "../values/deep.js";
import { symbolEntry } from "../values/hash.js";
import { RubyObject } from "../values/object.js";
import { scalarText } from "../values/text.js";
import {
  array,
  asAssumed,
  boolean,
  type BooleanValue,
  integer,
  string,
  Unknowable,
  unknown,
  type Value,
} from "../values/value.js";
import { OpenFile } from "./files.js";
import { functions } from "./methods.js";
import { notePrinted } from "./printing.js";

export interface Command {
  /** A single word is a line for the shell. */
  readonly words: readonly string[];
  readonly workingDirectory: string;
}

/** What is absent is unknown. The command changes no file but those that the dialect has put in the overlay. */
export interface CommandResult {
  readonly output?: string;
  readonly succeeded?: boolean;
  /** What it prints when it fails. */
  readonly error?: string;
  readonly isAssumed?: boolean;
}

const NOT_RUN = "it comes from a shell command, and podls runs none";

export const KERNEL_COMMANDS = functions({
  "`": (call) => outputOf(runCommand(call)),
  system: (call) => {
    const result = runCommand(call);
    if (result.error) notePrinted(call, result.error);
    return new ExitStatus(result).success();
  },
  "exec spawn": (call) => call.misuse(outputOf(runCommand(call))),
});

export const OPEN3 = functions({
  "capture2 capture2e capture3": (call) => {
    const result = runCommand(call);
    const errors = call.name === "capture3" ? [errorsOf(result)] : [];
    return array([attemptBuiltin(() => outputOf(result)), ...errors, new ExitStatus(result)]);
  },
});

export const PIPES = functions({
  popen: (call) => {
    const pipe = new OpenFile(outputOf(runCommand(call)));
    return call.block ? call.yield(pipe) : pipe;
  },
});

/** `args` are the command's words, possibly in lists, and a last hash of options. */
export function runCommand(call: Invocation, args = call.args): CommandResult {
  const { run } = call;
  const parts = args.flatMap((arg) => flattened(call.snapshot(arg)));
  const options = parts.at(-1);
  const directory = options?.kind === "hash" ? scalarText(symbolEntry(options, "chdir")?.value) : undefined;
  const words = parts.filter(({ kind }) => kind !== "hash").map(scalarText);
  const workingDirectory = resolve(run.workingDirectory, directory ?? ".");
  const isKnown = words.every((word) => word !== undefined);
  const result = isKnown ? run.dialect.runCommand({ words, workingDirectory }, call) : undefined;
  if (!result && !run.isInHook) run.changesFiles = true;
  if (!result) run.hookHost?.onCommand(call, words.map((word) => word ?? "…").join(" "));
  run.journal.assign(run.globals, "$?", new ExitStatus(result ?? {}));
  return result ?? {};
}

export function outputOf({ output, isAssumed }: CommandResult): Value {
  if (output === undefined) throw new Unknowable(NOT_RUN);
  return isAssumed ? asAssumed(string(output)) : string(output);
}

export function errorsOf({ succeeded, error = "" }: CommandResult): Value {
  return succeeded === undefined ? unknown(NOT_RUN) : string(error);
}

export class ExitStatus extends RubyObject {
  readonly className = "Process::Status";

  constructor(private readonly result: CommandResult) {
    super();
  }

  success(): BooleanValue {
    if (this.result.succeeded === undefined) throw new Unknowable(NOT_RUN);
    return boolean(this.result.succeeded);
  }

  override call({ name, args: [other] }: Invocation): Value | undefined {
    if (name === "success?") return this.success();
    if (name === "==" || name === "!=") {
      if (other?.kind !== "integer" || other.value !== 0) throw new Unknowable(NOT_RUN);
      const success = this.success();
      return boolean(success.value === (name === "=="));
    }
    return /^(exitstatus|to_i)$/.test(name) && this.result.succeeded ? integer(0) : undefined;
  }
}
