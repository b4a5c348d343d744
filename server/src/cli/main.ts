import { COMMANDS } from "./commands/index.js";
import { ExitStatus, parseArguments, UsageError } from "./command.js";
import { commandHelp, generalHelp } from "./help.js";
import { flagSettings } from "./session.js";
import { ignoreClosedPipes, print, warn } from "./terminal.js";
import { closestWord } from "../base/words.js";
import { loadBundledParser, VERSION } from "../workspace/installation.js";

const SERVER_FLAGS = {
  stdio: { help: "Serve LSP on standard input and output" },
  "node-ipc": { help: "Serve LSP to the Node process that started podls" },
  clientProcessId: { value: "PID", help: "Exit when this process does" },
};

// Setting the status, rather than exiting, lets long output drain into a slow pipe.
main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    warn(error instanceof UsageError ? error.message : `internal error: ${String(error)}`);
    process.exitCode = ExitStatus.couldNotRun;
  },
);

async function main(words: readonly string[]): Promise<ExitStatus> {
  ignoreClosedPipes();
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
  if (name === "" || name.startsWith("-")) return serve(words);
  const meant = closestWord(name, COMMANDS.keys());
  throw new UsageError(
    `there is no command ${name}. ${meant ? `Did you mean ${meant}?` : "See podls --help."}`,
  );
}

async function serve(words: readonly string[]): Promise<ExitStatus> {
  const given = parseArguments(words, SERVER_FLAGS, "podls");
  if (given.has("help")) return show(generalHelp());
  if (given.operands.length > 0 || !(given.has("stdio") || given.has("node-ipc"))) {
    throw new UsageError("name a command first, as in podls check, or use --stdio. See podls --help.");
  }
  const flags = flagSettings(given);
  const [, { startServer }] = await Promise.all([loadBundledParser(), import("../lsp/server.js")]);
  startServer(flags);
  return ExitStatus.fine;
}

function show(text: string): ExitStatus {
  print(text);
  return ExitStatus.fine;
}
