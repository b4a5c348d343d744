import {
  type Connection,
  createConnection,
  type MessageReader,
  type InitializeResult,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { setFailureLog } from "../base/failures.js";
import type { Settings } from "../base/settings/settings.js";
import { VERSION } from "../workspace/installation.js";
import { serveCodeActions } from "./code-actions.js";
import { serveCompletion } from "./completion.js";
import { serveDefinition } from "./definition.js";
import { serveDiagnostics } from "./diagnostics.js";
import { watchDisk } from "./disk-changes.js";
import { serveFormatting } from "./formatting.js";
import { serveHover } from "./hover.js";
import { serveInlayHints } from "./inlay-hints.js";
import { serveOverview } from "./overview.js";
import { serveReferences } from "./references.js";
import { Session } from "./session.js";
import { serveSignatureHelp } from "./signature-help.js";
import { StdioWriter } from "./stdio-writer.js";
import { serveStructure } from "./structure.js";
import { startTimers } from "./maintenance.js";

/** Each registers the handlers for one group of requests, and returns what it can now do. */
const SERVICES: readonly ((session: Session) => ServerCapabilities)[] = [
  serveDiagnostics,
  serveCompletion,
  serveHover,
  serveDefinition,
  serveInlayHints,
  serveCodeActions,
  serveSignatureHelp,
  serveStructure,
  serveReferences,
  serveFormatting,
  serveOverview,
];

export function startServer(transport: "stdio" | "node-ipc", flags: Partial<Settings>): void {
  const connection = transport === "stdio" ? connectStdio() : createConnection();
  const logFailure = (activity: string, error: unknown) =>
    connection.console.error(
      `Internal error in ${activity}: ${error instanceof Error ? error.stack : String(error)}`,
    );
  setFailureLog(logFailure);
  process.on("uncaughtException", (error) => logFailure("the server", error));

  connection.onInitialize((parameters): InitializeResult => {
    const session = new Session(connection, parameters, flags);
    const capabilities: ServerCapabilities = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    };
    for (const serve of SERVICES) Object.assign(capabilities, serve(session));
    connection.onInitialized(() => {
      session.configuration.start();
      watchDisk(session);
      startTimers(session);
    });
    return { capabilities, serverInfo: { name: "podls", version: VERSION } };
  });
  connection.listen();
}

function connectStdio(): Connection {
  // Whatever a library might print must not get between the messages.
  console.log = console.error;
  // Only when it is given the stream itself does the library end the process with it.
  return createConnection(process.stdin as unknown as MessageReader, new StdioWriter());
}
