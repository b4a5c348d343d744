// This is the entry of the commands' bundle.

import { closestWord } from "../base/text/words.js";
import { loadBundledParser, VERSION } from "../workspace/installation.js";
import { ExitStatus, NO_COMMAND, parseArguments, SERVER_FLAGS, UsageError } from "./command.js";
import { COMMANDS } from "./commands/index.js";
import { commandHelp, generalHelp } from "./help.js";
import { run } from "./run.js";
import { print } from "./terminal.js";

/** Runs the command that the process's arguments name. */
export function main(commands = COMMANDS): void {
  run((words) => dispatch(words, commands));
}

async function dispatch(words: readonly string[], commands: typeof COMMANDS): Promise<ExitStatus> {
  const [name = "", ...rest] = words;
  const entry = commands.get(name);
  if (entry) {
    const command = await entry.load();
    const given = parseArguments(rest, command.flags, `podls ${name}`);
    if (given.has("help")) return show(commandHelp(name, entry, command));
    await loadBundledParser();
    return command.run(given);
  }
  if (name === "help") return dispatch([...rest.slice(0, 1), "--help"], commands);
  if (name === "--version" || name === "-v") return show(VERSION);
  if (name === "" || name.startsWith("-")) {
    if (parseArguments(words, SERVER_FLAGS, "podls").has("help")) return show(generalHelp());
    throw new UsageError(NO_COMMAND);
  }
  const meant = closestWord(name, commands.keys());
  throw new UsageError(
    `there is no command ${name}. ${meant ? `Did you mean ${meant}?` : "See podls --help."}`,
  );
}

function show(text: string): ExitStatus {
  print(text);
  return ExitStatus.fine;
}
