import { type InitializeResult, type ServerCapabilities, TextDocumentSyncKind } from "vscode-languageserver";
import { setFailureLog } from "../base/failures.js";
import { OutOfTime } from "../base/query/backstop.js";
import type { Settings } from "../base/settings/settings.js";
import { VERSION } from "../workspace/installation.js";
import { serveAddPod } from "./add-pod.js";
import { serveCodeActions } from "./code-actions.js";
import { serveCommands } from "./commands.js";
import { serveCompletion } from "./completion.js";
import { connect, type Transport } from "./connection.js";
import { serveDefinition } from "./definition.js";
import { serveDiagnostics } from "./diagnostics.js";
import { watchDisk } from "./disk-changes.js";
import { serveFormatting } from "./formatting.js";
import { serveHover } from "./hover.js";
import { serveInlayHints } from "./inlay-hints.js";
import { serveOverview } from "./overview.js";
import { serveReferences } from "./references.js";
import { type Analysis, Session } from "./session.js";
import { serveSignatureHelp } from "./signature-help.js";
import { serveStructure } from "./structure.js";
import { serveMigration } from "./swiftpm.js";
import { startTimers } from "./maintenance.js";

/** Each registers the handlers for one group of requests, and returns what it can now do. */
const SERVICES: readonly ((session: Session) => ServerCapabilities)[] = [
  serveDiagnostics,
  serveCompletion,
  serveHover,
  serveDefinition,
  serveInlayHints,
  serveCodeActions,
  serveCommands,
  serveSignatureHelp,
  serveStructure,
  serveReferences,
  serveFormatting,
  serveOverview,
  serveAddPod,
  serveMigration,
];

export function startServer(transport: Transport, flags: Partial<Settings>, analysis: Analysis): void {
  const endpoint = connect(transport);
  const { connection } = endpoint;
  const logFailure = (activity: string, error: unknown) => {
    if (error instanceof OutOfTime)
      return connection.console.warn(`Gave up on ${activity}: ${error.message}`);
    const details = error instanceof Error ? error.stack : String(error);
    connection.console.error(`Internal error in ${activity}: ${details}`);
  };
  setFailureLog(logFailure);
  process.on("uncaughtException", (error) => logFailure("the server", error));

  connection.onInitialize((parameters): InitializeResult => {
    const session = new Session(endpoint, parameters, flags, analysis);
    const capabilities: ServerCapabilities = {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    };
    for (const serve of SERVICES) Object.assign(capabilities, serve(session));
    connection.onInitialized(() => {
      session.configuration.start();
      watchDisk(session);
      startTimers(session);
      // An app's package file can have findings before any file is open.
      session.events.emit("stale");
    });
    return { capabilities, serverInfo: { name: "podls", version: VERSION } };
  });
  connection.listen();
}
