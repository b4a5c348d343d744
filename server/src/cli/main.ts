// The entry of the commands' bundle.

import { closestWord } from "../base/text/words.js";
import { loadBundledParser, VERSION } from "../workspace/installation.js";
import { ExitStatus, NO_COMMAND, parseArguments, SERVER_FLAGS, UsageError } from "./command.js";
import { COMMANDS } from "./commands/index.js";
import { commandHelp, generalHelp } from "./help.js";
import { run } from "./run.js";
import { print } from "./terminal.js";

run(main);

async function main(words: readonly string[]): Promise<ExitStatus> {
  const [name = "", ...rest] = words;
  const entry = COMMANDS.get(name);
  if (entry) {
    const command = await entry.load();
    const given = parseArguments(rest, command.flags, `podls ${name}`);
    if (given.has("help")) return show(commandHelp(name, entry, command));
    await loadBundledParser();
    return command.run(given);
  }
  if (name === "help") return main([...rest.slice(0, 1), "--help"]);
  if (name === "--version" || name === "-v") return show(VERSION);
  if (name === "" || name.startsWith("-")) {
    if (parseArguments(words, SERVER_FLAGS, "podls").has("help")) return show(generalHelp());
    throw new UsageError(NO_COMMAND);
  }
  const meant = closestWord(name, COMMANDS.keys());
  throw new UsageError(
    `there is no command ${name}. ${meant ? `Did you mean ${meant}?` : "See podls --help."}`,
  );
}

function show(text: string): ExitStatus {
  print(text);
  return ExitStatus.fine;
}
