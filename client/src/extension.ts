import { commands, type ExtensionContext, type TextDocument, window, workspace } from "vscode";
import { needsServer } from "./documents.js";
import { offerPodCommands } from "./pod-commands.js";
import { showPodsView } from "./pods-view.js";
import { Server } from "./server.js";
import { showStatus } from "./status.js";
import { offerSwiftPackages } from "./swiftpm.js";

let server: Server | undefined;

/** Runs for any Ruby, PHP or JSON file, so it does no more than watch for one of ours. */
export function activate(context: ExtensionContext): void {
  const output = window.createOutputChannel("podls", { log: true });
  const podls = (server = new Server(context.asAbsolutePath("dist/podls.js"), output));

  function startFor(document: TextDocument): void {
    if (!podls.isWanted && needsServer(document)) void podls.start();
  }

  function restartIfWanted(): void {
    if (podls.isWanted) void podls.start();
  }

  context.subscriptions.push(
    output,
    commands.registerCommand("podls.restart", () => podls.start()),
    commands.registerCommand("podls.showOutput", () => output.show(true)),
    ...showPodsView(podls),
    ...showStatus(podls),
    ...offerPodCommands(podls),
    ...offerSwiftPackages(podls),
    commands.registerCommand("podls.showGraph", async () =>
      (await import("./graph/panel.js")).showGraph(podls),
    ),
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeTextDocument(({ document }) => startFor(document)),
    // The server learns of trust and of the proxy only when it starts.
    workspace.onDidGrantWorkspaceTrust(restartIfWanted),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("http.proxy")) restartIfWanted();
    }),
  );
  workspace.textDocuments.forEach(startFor);
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
