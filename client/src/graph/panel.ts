import { ViewColumn, window } from "vscode";
import { choosePodfile, labelOf, overviewsOf } from "../overview.js";
import type { Server } from "../server.js";
import { pageOf } from "./page.js";

export async function showGraph(server: Server): Promise<void> {
  const overview = await choosePodfile(server);
  if (!overview) return;
  if (overview.pods.length === 0) {
    return void window.showInformationMessage("The graph is drawn from Podfile.lock. Run pod install first.");
  }
  const options = { enableScripts: true, localResourceRoots: [], retainContextWhenHidden: true };
  const panel = window.createWebviewPanel(
    "podls.graph",
    `Pods of ${labelOf(overview)}`,
    ViewColumn.Active,
    options,
  );
  let shown = overview.pods;
  panel.webview.html = pageOf(shown);

  const following = server.onChange(async () => {
    const pods = (await overviewsOf(server)).find(({ uri }) => uri === overview.uri)?.pods;
    // Drawing anew loses the zoom and the selection.
    if (!pods?.length || JSON.stringify(pods) === JSON.stringify(shown)) return;
    panel.webview.html = pageOf((shown = pods));
  });
  panel.onDidDispose(() => following.dispose());
}
