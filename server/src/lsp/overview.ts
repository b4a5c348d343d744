// What a client's views and status item show, and the code lenses that run CocoaPods.

import type { CodeLens, ServerCapabilities, TextDocumentIdentifier } from "vscode-languageserver";
import { fileKindOf } from "../base/file-kind.js";
import { locate, type Span } from "../base/text/span.js";
import type { OpenFile } from "../features/feature.js";
import { graphOf } from "../features/overview/graph.js";
import { updatesOf } from "../features/overview/updates.js";
import { specRepoDependenciesAt } from "../published/dependencies.js";
import { catalogFor } from "../published/sources.js";
import { installRequestAt } from "../install/requested-pods.js";
import { manifestAt } from "../manifests/index.js";
import { podsNamed } from "../manifests/lockfile/index.js";
import { lockfileOf } from "../manifests/neighbors.js";
import { isAbstract } from "../manifests/podfile/inheritance.js";
import { rootName } from "../manifests/pod-name.js";
import { compareSegments } from "../versions/version.js";
import {
  CHANGED_NOTIFICATION,
  OVERVIEW_REQUEST,
  type PodfileOverview,
  RUN_POD_COMMAND,
  type Status,
  STATUS_REQUEST,
} from "./custom-protocol.js";
import { ignoreRefusal, type Session } from "./session.js";
import { manifestsOf } from "./workspace-files.js";

const WORST_FIRST = ["unreachable", "fetching", "offline"] as const;
const CHANGE_DELAY = 400;

export function serveOverview(session: Session): ServerCapabilities {
  const { connection, events } = session;
  connection.onRequest(OVERVIEW_REQUEST, () =>
    session.guarded("the overview", () =>
      manifestsOf(session).flatMap(
        (path) => (fileKindOf(path) === "podfile" && overviewOf(session, path)) || [],
      ),
    ),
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
  if (session.knowsExtensions) events.on("edited", announce).on("stale", announce);
  if (!session.commands.includes(RUN_POD_COMMAND)) return {};
  if (session.capabilities.workspace?.codeLens?.refreshSupport) events.on("stale", refreshLenses);
  connection.onCodeLens(
    session.forFile((file, document) =>
      lensesOf(file).map(({ span, words }): CodeLens => ({
        range: document.rangeOf(span),
        command: {
          title: `pod ${words.join(" ")}`,
          command: RUN_POD_COMMAND,
          arguments: [{ podfile: document.uri, arguments: words }],
        },
      })),
    ),
  );
  return { codeLensProvider: {} };
}

function overviewOf({ store: { project }, documents }: Session, path: string): PodfileOverview | undefined {
  const found = installRequestAt(project, path);
  if (!found) return undefined;
  const { podfile } = found;
  const lockfile = lockfileOf(project, podfile);
  // Spec repos are asked only about projects that the user is working on.
  const updates = lockfile && documents.isOpen(path) ? updatesOf(project, podfile, lockfile).updates : [];
  const newer = new Map(updates.map(({ name, latest }) => [name, latest]));
  const start = { path, start: 0, end: 0 };
  return {
    uri: documents.locationOf(start).uri,
    targets: found.targets
      .filter(({ target }) => !isAbstract(target))
      .map(({ target, platform, deploymentTarget, pods }) => ({
        name: target.name ?? "…",
        location: documents.locationOf(target.declaration?.at ?? start),
        platform: platform && [platform.display, deploymentTarget].join(" ").trim(),
        pods: [...new Map(pods.map(({ name, at }) => [rootName(name), at]))].map(([name, at]) => ({
          name,
          location: documents.locationOf(at),
        })),
      })),
    pods: [...(lockfile ? graphOf(lockfile).values() : [])].map(({ name, version, isDirect, needs }) => {
      const span = lockfile && podsNamed(lockfile, name)[0]?.nameSpan;
      return {
        name,
        version,
        isDirect,
        needs,
        newer: newer.get(name),
        location: span && documents.locationOf(locate(lockfile.path, span)),
      };
    }),
  };
}

function statusOf({ project, path }: OpenFile): Status | undefined {
  const manifest = manifestAt(project, path);
  if (!manifest || manifest.kind === "plugin") return undefined;
  if (project.settings(path).offline)
    return { state: "offline", detail: "Only spec repos on this machine are used." };
  const statuses = catalogFor(project, manifest).statuses(
    specRepoDependenciesAt(project, path).map(({ root }) => root),
  );
  const worst = WORST_FIRST.flatMap((state) => statuses.find((status) => status.state === state) ?? [])[0];
  return worst
    ? { state: worst.state, detail: "reason" in worst ? `${worst.url}: ${worst.reason}` : worst.url }
    : { state: "ready" };
}

function lensesOf({ project, path }: OpenFile): { span: Span; words: string[] }[] {
  const manifest = manifestAt(project, path);
  if (manifest?.kind === "podspec")
    return manifest.root ? [{ span: manifest.root.declaration.at, words: ["lib", "lint"] }] : [];
  const first =
    manifest?.kind === "podfile"
      ? (manifest.root.children[0]?.declaration ?? manifest.statements[0])
      : undefined;
  if (manifest?.kind !== "podfile" || !first) return [];
  const updatable = specRepoDependenciesAt(project, path).filter(
    ({ versionStatus: { locked, allowed } }) =>
      locked && allowed[0] && compareSegments(allowed[0], locked) > 0,
  );
  const updates = new Map(
    updatable.map(({ root, written }) => [root, { span: written.name.at, words: ["update", root] }]),
  );
  return [{ span: first.at, words: ["install"] }, ...updates.values()];
}
