// This is the entry of the server's bundle.

import { startServer } from "../lsp/server.js";
import type { Analysis } from "../lsp/session.js";
import { RULES } from "../rules/index.js";
import { loadBundledParser } from "../workspace/installation.js";
import { ExitStatus, flagSettings, NO_COMMAND, parseArguments, SERVER_FLAGS, UsageError } from "./command.js";
import { run } from "./run.js";

const ANALYSIS: Analysis = {
  rules: RULES,
  providers: async () => (await import("../features/providers.js")).PROVIDERS,
};

/** Serves LSP on the transport that the process's arguments name. */
export function serve(analysis = ANALYSIS): void {
  run(async (words) => {
    const given = parseArguments(words, SERVER_FLAGS, "podls");
    if (given.operands.length > 0) throw new UsageError(NO_COMMAND);
    const flags = flagSettings(given);
    await loadBundledParser();
    startServer(given.has("stdio") ? "stdio" : "node-ipc", flags, analysis);
    return ExitStatus.fine;
  });
}
