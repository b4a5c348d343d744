import { type Disposable, type TextDocument, workspace } from "vscode";
import { PODFILE_NAMES } from "../../server/src/base/file-kind.js";
import { needsServer } from "./documents.js";
import type { Server } from "./server.js";

/** Starts the server once a file needs it, or at once in a workspace that has a Podfile. */
export function startWhenNeeded(server: Server): Disposable[] {
  function startFor(document: TextDocument): void {
    if (!server.isWanted && needsServer(document)) void server.start();
  }

  async function startForWorkspace(): Promise<void> {
    if (server.isWanted || !workspace.getConfiguration("podls").get("startWithWorkspace")) return;
    const [podfile] = await workspace.findFiles(
      `**/{${PODFILE_NAMES.join(",")}}`,
      "**/{node_modules,Pods}/**",
      1,
    );
    if (podfile?.scheme === "file" && !server.isWanted) await server.start();
  }

  function restartIfWanted(): void {
    if (server.isWanted) void server.start();
  }

  workspace.textDocuments.forEach(startFor);
  void startForWorkspace();
  return [
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeTextDocument(({ document }) => startFor(document)),
    workspace.onDidChangeWorkspaceFolders(startForWorkspace),
    // The server learns of trust and of the proxy only when it starts.
    workspace.onDidGrantWorkspaceTrust(restartIfWanted),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("http.proxy")) restartIfWanted();
      if (change.affectsConfiguration("podls.startWithWorkspace")) void startForWorkspace();
    }),
  ];
}
