import { DidChangeWatchedFilesNotification, FileChangeType } from "vscode-languageserver";
import { PODFILE_NAMES, SETTINGS_FILE_NAME } from "../base/file-kind.js";
import { pathOfUri } from "../workspace/uris.js";
import { ignoreRefusal, type Session } from "./session.js";

/** These files most often change a finding. The timer catches the rest. */
const WATCHED = [
  ...PODFILE_NAMES,
  SETTINGS_FILE_NAME,
  ...["*.podspec", "*.podspec.json", "*.rb", "Podfile.lock", "Manifest.lock", "Gemfile.lock"],
  ...["project.pbxproj", "package.json", "pubspec.yaml"],
];

/** The time is in milliseconds. */
const LEAST_RESCAN_INTERVAL = 2000;

/** Keeps findings true through a checkout or an install, in editors that watch files and those that don't. */
export function watchDisk(session: Session): void {
  const { connection, capabilities, documents, store, events, workspaceFiles } = session;

  /** Looks only at the files behind the open documents' findings, however large the workspace is. */
  function rescanOpenDocuments(): void {
    const hasChanged = store.rescan((project) => {
      for (const { path } of documents.open) session.diagnosticsOf(path, project);
    });
    if (hasChanged) events.emit("stale");
  }

  events.on("saved", ({ path }) => {
    store.fileChanged(path);
    events.emit("stale");
    void session.guarded("looking at the disk", rescanOpenDocuments);
  });

  // A checkout also changes files that nobody watches.
  const rescanSoon = session.batched("looking at the disk", 100, rescanOpenDocuments);
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) {
      const path = pathOfUri(uri);
      if (path === undefined) continue;
      store.fileChanged(path);
      workspaceFiles.fileChanged(path, type === FileChangeType.Created);
    }
    events.emit("stale");
    rescanSoon();
  });
  if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    const watchers = [{ globPattern: `**/{${WATCHED.join(",")}}` }];
    ignoreRefusal(connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }));
  }

  function poll(): void {
    const started = performance.now();
    if (documents.open.length > 0) documents.rescan();
    // However large the project, looking takes about a hundredth of the time at most.
    setTimeout(poll, Math.max(LEAST_RESCAN_INTERVAL, 100 * (performance.now() - started))).unref();
  }
  setTimeout(poll, LEAST_RESCAN_INTERVAL).unref();
}
