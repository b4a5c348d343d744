import { commands, type ExtensionContext, window } from "vscode";
import { addPod } from "./add-pod.js";
import { offerPodCommands } from "./pod-commands.js";
import { showPodsView } from "./pods-view.js";
import { offerRulePages } from "./rule-pages.js";
import { Server } from "./server.js";
import { startWhenNeeded } from "./start.js";
import { showStatus } from "./status.js";
import { offerSwiftPackages } from "./swiftpm.js";

let server: Server | undefined;

/** Runs for any Ruby, PHP or JSON file, so it leaves the server and its client until they are needed. */
export function activate(context: ExtensionContext): void {
  const output = window.createOutputChannel("podls", { log: true });
  const podls = (server = new Server(context.asAbsolutePath("dist/podls.js"), output));

  context.subscriptions.push(
    output,
    commands.registerCommand("podls.restart", () => podls.start()),
    commands.registerCommand("podls.showOutput", () => output.show(true)),
    commands.registerCommand("podls.addPod", () => addPod(podls)),
    ...showPodsView(podls),
    ...showStatus(podls),
    ...offerPodCommands(podls),
    ...offerSwiftPackages(podls),
    commands.registerCommand("podls.showGraph", async () =>
      (await import("./graph/panel.js")).showGraph(podls),
    ),
    ...offerRulePages(context.asAbsolutePath("docs/rules.md")),
    ...startWhenNeeded(podls),
  );
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
