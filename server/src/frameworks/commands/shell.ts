// Takes a command line apart as the shell would, and works out what it prints.

import { basename } from "pathe";
import { parse, type ParseEntry } from "shell-quote";
import { resolve } from "../../base/paths.js";
import type { Invocation } from "../../ruby/evaluator/invocation.js";
import type { Command, CommandResult } from "../../ruby/library/commands.js";
import { writeContents } from "../../ruby/library/writes.js";
import { string, unknown } from "../../ruby/values/value.js";
import { printed } from "./program.js";
import { runProgram } from "./programs.js";

/** One program of a line, with the operator before it. */
interface Step {
  readonly after: string;
  readonly words: string[];
  /** The file that takes its output. */
  redirect?: { readonly path: string; readonly appends: boolean };
}

const SEPARATORS = new Set(["&&", "||", ";", "|"]);

/** Undefined if some part of it may do anything. */
export function simulateCommand(
  { words, workingDirectory }: Command,
  call: Invocation,
): CommandResult | undefined {
  const [line = "", ...args] = words;
  const steps = args.length > 0 ? [{ after: ";", words: [...words] }] : stepsOf(line, call);
  if (!steps) return undefined;

  let directory = workingDirectory;
  let result = printed("");
  for (const {
    after,
    words: [name = "", ...rest],
    redirect,
  } of steps) {
    if (after === "&&" || after === "||") {
      if (result.succeeded === undefined) return undefined;
      if (result.succeeded !== (after === "&&")) continue;
    }
    if (name === "cd") directory = resolve(directory, rest[0] ?? ".");
    const next =
      name === "cd"
        ? printed("")
        : runProgram({ name: basename(name), args: rest, workingDirectory: directory, call });
    if (!next) return undefined;
    if (redirect) writeOutput(next, redirect, directory, call);
    const outputs = [after === "|" ? "" : result.output, redirect ? "" : next.output];
    result = { ...next, output: outputs.includes(undefined) ? undefined : outputs.join("") };
  }
  return result;
}

function writeOutput(
  { output }: CommandResult,
  { path, appends }: NonNullable<Step["redirect"]>,
  directory: string,
  call: Invocation,
): void {
  if (path === "/dev/null") return;
  const contents = output === undefined || appends ? unknown("a command writes it") : string(output);
  writeContents(call, resolve(directory, path), contents);
}

function stepsOf(line: string, call: Invocation): Step[] | undefined {
  const entries = entriesOf(line.replace(/\s2>\s*(&1|\/dev\/null)/g, ""), call);
  if (!entries) return undefined;
  let step: Step = { after: ";", words: [] };
  const steps = [step];
  for (let entry = entries.shift(); entry !== undefined; entry = entries.shift()) {
    if (typeof entry === "string") step.words.push(entry);
    else if ("comment" in entry) break;
    else if ("pattern" in entry) step.words.push(entry.pattern);
    else if (SEPARATORS.has(entry.op)) steps.push((step = { after: entry.op, words: [] }));
    else if (entry.op !== ">" && entry.op !== ">>") return undefined;
    else step.redirect = { path: String(entries.shift()), appends: entry.op === ">>" };
  }
  return steps.filter(({ words }) => words.length > 0);
}

/** Undefined for a line with substitutions, whose words podls cannot tell. */
function entriesOf(line: string, { run }: Invocation): ParseEntry[] | undefined {
  const variables = run.environment.texts();
  let isKnown = !line.includes("`");
  try {
    const entries = parse(line.trim(), (name) => {
      const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
      isKnown &&= typeof value === "string";
      return value ?? "";
    });
    return isKnown ? entries : undefined;
  } catch {
    return undefined;
  }
}
