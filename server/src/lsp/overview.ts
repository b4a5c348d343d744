// Serves what a client's views and status item show, and the code lenses that run CocoaPods.

import type { CodeLens, ServerCapabilities, TextDocumentIdentifier } from "vscode-languageserver";
import { fileKindOf } from "../base/file-kind.js";
import { lensesOf } from "../features/overview/lenses.js";
import { overviewOf } from "../features/overview/podfile.js";
import { statusOf } from "../features/overview/status.js";
import { pathOfUri } from "../workspace/uris.js";
import {
  CHANGED_NOTIFICATION,
  OVERVIEW_REQUEST,
  type OverviewParameters,
  type PodfileOverview,
  RUN_POD_COMMAND,
  type Status,
  STATUS_REQUEST,
} from "./custom-protocol.js";
import { ignoreRefusal, type Session } from "./session.js";
import { manifestsOf } from "./workspace-files.js";

const CHANGE_DELAY = 400;

export function serveOverview(session: Session): ServerCapabilities {
  const { connection, events } = session;
  connection.onRequest(OVERVIEW_REQUEST, (parameters?: OverviewParameters) =>
    session.guarded("the overview", () => {
      const wanted = new Set(parameters?.withUpdates?.map((uri) => pathOfUri(uri)));
      return manifestsOf(session)
        .filter((path) => fileKindOf(path) === "podfile")
        .flatMap((path) => podfileOverview(session, path, wanted.has(path)) ?? []);
    }),
  );
  connection.onRequest(
    STATUS_REQUEST,
    session.forFile<{ textDocument: TextDocumentIdentifier }, Status>(statusOf),
  );

  const announce = session.batched("announcing a change", CHANGE_DELAY, () =>
    ignoreRefusal(connection.sendNotification(CHANGED_NOTIFICATION)),
  );
  const refreshLenses = session.batched("refreshing code lenses", CHANGE_DELAY, () =>
    ignoreRefusal(connection.sendRequest("workspace/codeLens/refresh")),
  );
  if (session.knowsExtensions) events.on("edited", announce).on("closed", announce).on("stale", announce);
  if (!session.commands.includes(RUN_POD_COMMAND)) return {};
  if (session.capabilities.workspace?.codeLens?.refreshSupport) events.on("stale", refreshLenses);
  connection.onCodeLens(
    session.forFile((file, document) =>
      lensesOf(file).map(({ span, podArguments }): CodeLens => ({
        range: document.rangeOf(span),
        command: {
          title: `pod ${podArguments.join(" ")}`,
          command: RUN_POD_COMMAND,
          arguments: [{ podfile: document.uri, arguments: podArguments }],
        },
      })),
    ),
  );
  return { codeLensProvider: {} };
}

function podfileOverview(
  { store, documents }: Session,
  path: string,
  isWanted: boolean,
): PodfileOverview | undefined {
  // Spec repos are asked only about projects that the user is working on or looking at.
  const overview = overviewOf(store.project, path, isWanted || documents.isOpen(path));
  if (!overview) return undefined;
  return {
    uri: documents.at(path).uri,
    targets: overview.targets.map(({ at, pods, ...target }) => ({
      ...target,
      location: documents.locationOf(at),
      pods: pods.map(({ at, ...pod }) => ({ ...pod, location: documents.locationOf(at) })),
    })),
    pods: overview.pods.map(({ at, ...pod }) => ({ ...pod, location: at && documents.locationOf(at) })),
  };
}
