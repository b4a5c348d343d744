import type { Invocation } from "../../ruby/evaluator/invocation.js";
import type { CommandResult } from "../../ruby/library/commands.js";

/** One program of a command line, about to run. */
export interface Program {
  /** Without its folder. */
  readonly name: string;
  readonly args: readonly string[];
  readonly workingDirectory: string;
  /** The Ruby call that started it. */
  readonly call: Invocation;
}

export function printed(output: string): CommandResult {
  return { output, succeeded: true };
}

/** The word after one of these flags. */
export function optionValue(args: readonly string[], ...flags: string[]): string | undefined {
  return optionValues(args, ...flags)[0];
}

/** The words from one of these flags up to the next flag. */
export function optionValues(args: readonly string[], ...flags: string[]): string[] {
  const start = args.findIndex((arg) => flags.includes(arg));
  const rest = start < 0 ? [] : args.slice(start + 1);
  const end = rest.findIndex((arg) => arg.startsWith("-"));
  return end < 0 ? rest : rest.slice(0, end);
}
