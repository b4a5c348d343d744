import { ViewColumn, window } from "vscode";
import { choosePodfile, labelOf, overviewAt } from "../overview.js";
import type { Server } from "../server.js";
import { pageOf } from "./page.js";

export async function showGraph(server: Server): Promise<void> {
  const overview = await choosePodfile(server);
  if (!overview) return;
  if (overview.pods.length === 0) {
    return void window.showInformationMessage("The graph is drawn from Podfile.lock. Run pod install first.");
  }
  let shown = (await overviewAt(server, overview.uri))?.pods ?? overview.pods;
  const options = { enableScripts: true, localResourceRoots: [], retainContextWhenHidden: true };
  const panel = window.createWebviewPanel(
    "podls.graph",
    `Pods of ${labelOf(overview)}`,
    ViewColumn.Active,
    options,
  );
  panel.webview.html = pageOf(shown);

  let isClosed = false;
  const following = server.onChange(async () => {
    const pods = (await overviewAt(server, overview.uri))?.pods;
    // Drawing again loses the zoom and the selection.
    if (isClosed || !pods?.length || JSON.stringify(pods) === JSON.stringify(shown)) return;
    panel.webview.html = pageOf((shown = pods));
  });
  panel.onDidDispose(() => {
    isClosed = true;
    following.dispose();
  });
}
