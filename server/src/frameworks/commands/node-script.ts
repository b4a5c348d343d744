// What Node prints for a script, and how it exits.

import { dirname } from "pathe";
import { resolve } from "../../base/paths.js";
import type { CommandResult } from "../../ruby/library/commands.js";
import { evaluateScript, type Properties, ScriptExit, type ScriptResult, UNKNOWN } from "./javascript.js";
import { type NodeProcess, nodeGlobals } from "./node-globals.js";
import type { Program } from "./program.js";

/** A library's check of its peers is short. A longer script does more than podls could follow. */
const MAX_FILE_LENGTH = 10_000;

export function runScript(node: NodeProcess, program: Program): CommandResult | undefined {
  const { args } = program;
  const flagAt = args.findIndex((arg) => /^(-p|-e|-pe|--print|--eval)$/.test(arg));
  if (flagAt < 0) return runFile(node, program);
  const [flag = "", text, ...rest] = args.slice(flagAt);
  if (text === undefined) return undefined;

  const { result, output } = evaluateWithOutput(text, nodeGlobals(node, node.workingDirectory, rest));
  if (result.error) return { output: "", succeeded: false, error: result.error.message };
  if (result.exit) return result.isExact ? outcomeOf(result, output) : undefined;
  if (flag.includes("p")) output.push(textOf(result.value), "\n");
  return result.isComplete && result.value !== UNKNOWN ? outcomeOf(result, output) : undefined;
}

/** A file is run for its effects, and any call that podls cannot follow may have some. */
function runFile(
  node: NodeProcess,
  { args: [name = "", ...rest], call }: Program,
): CommandResult | undefined {
  if (!/\.c?js$/.test(name)) return undefined;
  const path = node.project.realPath(resolve(node.workingDirectory, name));
  const { text } = node.project.read(path);
  if (text === undefined || text.length > MAX_FILE_LENGTH) return undefined;
  call.run.budget.spendOnCharacters(text.length);
  const { result, output } = evaluateWithOutput(text, nodeGlobals(node, dirname(path), [path, ...rest]));
  return result.isExact ? outcomeOf(result, output) : undefined;
}

function evaluateWithOutput(text: string, globals: Properties): { result: ScriptResult; output: unknown[] } {
  const output: unknown[] = [];
  const print =
    (ending: string) =>
    (...values: unknown[]) =>
      void output.push(values.length === 1 ? textOf(values[0]) : UNKNOWN, ending);
  const exit = (status: unknown = 0) => {
    throw new ScriptExit(status);
  };
  const ignore = () => undefined;
  const process = { ...(globals.process as object), stdout: { write: print("") }, exit };
  const console = { log: print("\n"), warn: ignore, error: ignore };
  return { result: evaluateScript(text, { ...globals, process, console }), output };
}

function outcomeOf({ error, exit }: ScriptResult, output: readonly unknown[]): CommandResult | undefined {
  if (output.includes(UNKNOWN) || (exit && typeof exit.status !== "number")) return undefined;
  return { output: output.join(""), succeeded: !error && !exit?.status, error: error?.message };
}

function textOf(value: unknown): unknown {
  return value === undefined || /^(string|number|boolean)$/.test(typeof value) ? String(value) : UNKNOWN;
}
