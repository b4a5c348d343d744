// What Node prints for a script, and how it exits.

import { dirname } from "pathe";
import { resolve } from "../../base/paths.js";
import type { CommandResult } from "../../ruby/library/commands.js";
import { invoke, type Properties, ScriptExit, ScriptModule, UNKNOWN } from "./javascript-values.js";
import { evaluateScript, type ScriptResult } from "./javascript.js";
import { type NodeProcess, nodeGlobals } from "./node-globals.js";
import type { Program } from "./program.js";

/** A library's check of its peers is short. A longer script does more than podls could follow. */
const MAX_FILE_LENGTH = 10_000;

/** What a script has written so far. */
interface Streams {
  readonly output: unknown[];
  readonly errors: unknown[];
}

export function runScript(node: NodeProcess, program: Program): CommandResult | undefined {
  const { args, call } = program;
  const flagAt = args.findIndex((arg) => /^(-p|-e|-pe|--print|--eval)$/.test(arg));
  if (flagAt < 0) return runFile(node, program);
  const [flag = "", text, ...rest] = args.slice(flagAt);
  if (text === undefined) return undefined;

  const streams: Streams = { output: [], errors: [] };
  const result = evaluateScript(text, withStreams(nodeGlobals(node, node.workingDirectory, rest), streams));
  call.run.budget.spend(result.steps);
  if (result.error) return { output: "", succeeded: false, error: result.error.message };
  if (result.exit) return result.isExact ? outcomeOf(result, streams) : undefined;
  if (flag.includes("p")) streams.output.push(textOf(result.value), "\n");
  return result.isComplete && result.value !== UNKNOWN ? outcomeOf(result, streams) : undefined;
}

/** A file is run for its effects, and any call that podls cannot follow may have some. */
function runFile(
  node: NodeProcess,
  { args: [name = "", ...rest], call }: Program,
): CommandResult | undefined {
  if (!/\.c?js$/.test(name)) return undefined;
  const path = resolve(node.workingDirectory, name);
  const streams: Streams = { output: [], errors: [] };
  const script = moduleAt(node, path, [path, ...rest], streams);
  if (!script) return undefined;
  const result = evaluateScript(script.text, script.globals);
  call.run.budget.spendOnCharacters(script.text.length);
  call.run.budget.spend(result.steps);
  return result.isExact ? outcomeOf(result, streams) : undefined;
}

/** A script that can require those beside it. */
function moduleAt(
  node: NodeProcess,
  written: string,
  args: readonly string[],
  streams: Streams,
): ScriptModule | undefined {
  const path = node.project.realPath(written);
  const { text } = node.project.read(path);
  if (text === undefined || text.length > MAX_FILE_LENGTH) return undefined;
  const globals = withStreams(nodeGlobals(node, dirname(path), args), streams);
  const load = (request: unknown): unknown => {
    const isRelative = typeof request === "string" && request.startsWith(".");
    const file = isRelative && resolve(dirname(path), request.replace(/(\.js)?$/, ".js"));
    return (file && moduleAt(node, file, args, streams)) || invoke(globals.require, [request]);
  };
  return new ScriptModule(text, { ...globals, require: Object.assign(load, globals.require) });
}

function withStreams(globals: Properties, { output, errors }: Streams): Properties {
  const printTo =
    (stream: unknown[], ending = "\n") =>
    (...values: unknown[]) =>
      void stream.push(values.length === 1 ? textOf(values[0]) : UNKNOWN, ending);
  const exit = (status: unknown = 0) => {
    throw new ScriptExit(status);
  };
  return {
    ...globals,
    process: { ...(globals.process as object), stdout: { write: printTo(output, "") }, exit },
    console: { log: printTo(output), warn: printTo(errors), error: printTo(errors) },
  };
}

function outcomeOf({ error, exit }: ScriptResult, { output, errors }: Streams): CommandResult | undefined {
  if (output.includes(UNKNOWN) || (exit && typeof exit.status !== "number")) return undefined;
  return {
    output: output.join(""),
    succeeded: !error && !exit?.status,
    error: error?.message ?? errors.filter((part) => typeof part === "string").join(""),
  };
}

function textOf(value: unknown): unknown {
  return value === undefined || /^(string|number|boolean)$/.test(typeof value) ? String(value) : UNKNOWN;
}
