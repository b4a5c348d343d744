// The entry of the server's bundle.

import { startServer } from "../lsp/server.js";
import { loadBundledParser } from "../workspace/installation.js";
import { ExitStatus, flagSettings, NO_COMMAND, parseArguments, SERVER_FLAGS, UsageError } from "./command.js";
import { run } from "./run.js";

run(async (words) => {
  const given = parseArguments(words, SERVER_FLAGS, "podls");
  if (given.operands.length > 0) throw new UsageError(NO_COMMAND);
  const flags = flagSettings(given);
  await loadBundledParser();
  startServer(given.has("stdio") ? "stdio" : "node-ipc", flags);
  return ExitStatus.fine;
});
