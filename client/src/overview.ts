import { Uri, window, workspace } from "vscode";
import {
  OVERVIEW_REQUEST,
  type OverviewParameters,
  type PodfileOverview,
} from "../../server/src/lsp/custom-protocol.js";
import type { Server } from "./server.js";

/** Newer versions are looked up for the Podfiles that are open, and for those whose URIs are given. */
export async function overviewsOf(
  server: Server,
  withUpdates: readonly string[] = [],
): Promise<readonly PodfileOverview[]> {
  const parameters: OverviewParameters = { withUpdates };
  return (await server.ask<PodfileOverview[]>(OVERVIEW_REQUEST, parameters)) ?? [];
}

/** The overview of one Podfile, with the newer versions that are known by now. */
export async function overviewAt(server: Server, podfile: string): Promise<PodfileOverview | undefined> {
  return (await overviewsOf(server, [podfile])).find(({ uri }) => uri === podfile);
}

export function labelOf({ uri }: PodfileOverview): string {
  return workspace.asRelativePath(Uri.parse(uri));
}

/** Returns the only Podfile, the one beside the active file, or the one that the user picks. */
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
