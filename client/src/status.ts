import { type Disposable, languages, LanguageStatusSeverity, window } from "vscode";
import { type Status, STATUS_REQUEST } from "../../server/src/lsp/custom-protocol.js";
import { MANIFESTS } from "./documents.js";
import type { Server } from "./server.js";

const TEXTS: Record<Status["state"], string> = {
  ready: "podls: ready",
  fetching: "podls: fetching",
  offline: "podls: offline",
  unreachable: "podls: a source is unreachable",
};

/** Shows the status of the active file's spec repos. */
export function showStatus(server: Server): Disposable[] {
  const item = languages.createLanguageStatusItem("podls.status", MANIFESTS);
  Object.assign(item, {
    name: "podls",
    text: "podls",
    command: { title: "Show Output", command: "podls.showOutput" },
  });

  async function refresh(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (!document || !languages.match(MANIFESTS, document)) return;
    const status = await server.ask<Status>(STATUS_REQUEST, {
      textDocument: { uri: document.uri.toString() },
    });
    if (document !== window.activeTextEditor?.document) return;
    item.text = status ? TEXTS[status.state] : "podls: not running";
    // The detail is rendered with links and icons, and holds a URL from the Podfile.
    item.detail = status?.detail?.replace(/[[\]$]/g, "");
    item.busy = status?.state === "fetching";
    item.severity =
      status?.state === "unreachable" ? LanguageStatusSeverity.Warning : LanguageStatusSeverity.Information;
  }
  return [item, server.onChange(refresh), window.onDidChangeActiveTextEditor(refresh)];
}
