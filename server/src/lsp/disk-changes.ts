import { DidChangeWatchedFilesNotification } from "vscode-languageserver";
import { PODFILE_NAMES, SETTINGS_FILE_NAME } from "../base/file-kind.js";
import { pathOfUri } from "../workspace/uris.js";
import { ignoreRefusal, type Session } from "./session.js";

/** What most often changes a finding. The timer catches the rest. */
const WATCHED = [
  ...PODFILE_NAMES,
  SETTINGS_FILE_NAME,
  ...["*.podspec", "*.podspec.json", "*.rb", "Podfile.lock", "Manifest.lock", "Gemfile.lock"],
  ...["project.pbxproj", "package.json", "pubspec.yaml"],
];

/** In milliseconds. */
const LEAST_RESCAN_INTERVAL = 2000;

/** Keeps findings true through a checkout or an install, in editors that watch files and those that don't. */
export function watchDisk(session: Session): void {
  const { connection, capabilities, documents, store, events } = session;

  // A checkout also changes files that nobody watches.
  const rescanSoon = session.batched("looking at the disk", 100, () => documents.rescan());
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const path of changes.flatMap(({ uri }) => pathOfUri(uri) ?? [])) store.fileChanged(path);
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
