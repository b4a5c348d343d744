import { Uri, window, workspace } from "vscode";
import { OVERVIEW_REQUEST, type PodfileOverview } from "../../server/src/lsp/custom-protocol.js";
import type { Server } from "./server.js";

export async function overviewsOf(server: Server): Promise<readonly PodfileOverview[]> {
  return (await server.ask<PodfileOverview[]>(OVERVIEW_REQUEST)) ?? [];
}

export function labelOf({ uri }: PodfileOverview): string {
  return workspace.asRelativePath(Uri.parse(uri));
}

/** The only Podfile, the one beside the active file, or the one that the user picks. */
export async function choosePodfile(server: Server): Promise<PodfileOverview | undefined> {
  if (!server.isWanted) await server.start();
  const all = await overviewsOf(server);
  if (all.length === 0) void window.showInformationMessage("There is no Podfile in this workspace.");
  if (all.length <= 1) return all[0];
  const folderOf = (uri: Uri): string => Uri.joinPath(uri, "..").path;
  const active = window.activeTextEditor?.document.uri;
  const beside = active && all.find(({ uri }) => folderOf(Uri.parse(uri)) === folderOf(active));
  const choices = all.map((overview) => ({ label: labelOf(overview), overview }));
  return beside ?? (await window.showQuickPick(choices, { placeHolder: "Which Podfile?" }))?.overview;
}
