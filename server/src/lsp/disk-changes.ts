import { basename, dirname, join } from "pathe";
import { DidChangeWatchedFilesNotification, FileChangeType } from "vscode-languageserver";
import { PODFILE_NAMES, SETTINGS_FILE_NAME } from "../base/file-kind.js";
import { ancestors } from "../base/paths.js";
import { pathOfUri } from "../workspace/uris.js";
import { packageFilesIn } from "./apps.js";
import { ignoreRefusal, type Session } from "./session.js";

/** A package manager writes these files when it installs, and editors watch them. */
const PACKAGE_RECORDS = [
  ...["package.json", "package-lock.json", "yarn.lock", "pnpm-lock.yaml", "bun.lock", "bun.lockb"],
  ...["pubspec.yaml", "pubspec.lock", ".flutter-plugins-dependencies"],
];

/** One of these changes with every install, even one that leaves those records as they are. */
const INSTALL_MARKS = [
  ...[".flutter-plugins-dependencies", "node_modules", "node_modules/.package-lock.json"],
  ...["node_modules/.yarn-integrity", "node_modules/.yarn-state.yml", "node_modules/.modules.yaml"],
];

/** These files most often change a finding. The timer catches the rest. */
const WATCHED = [
  ...PODFILE_NAMES,
  SETTINGS_FILE_NAME,
  ...["*.podspec", "*.podspec.json", "*.rb", "Podfile.lock", "Manifest.lock", "Gemfile.lock"],
  ...["project.pbxproj", "Podfile.properties.json", "react-native.config.js", "Generated.xcconfig"],
  ...PACKAGE_RECORDS,
];

/** The times are in milliseconds. */
const LEAST_RESCAN_INTERVAL = 2000;
const INSTALL_CHECK_INTERVAL = 1000;
const SLICE = 5;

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
  const rescanAllSoon = session.batched("looking at the disk", 100, () => documents.rescan());
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) {
      const path = pathOfUri(uri);
      if (path === undefined) continue;
      store.fileChanged(path);
      if (PACKAGE_RECORDS.includes(basename(path))) rescanAllSoon();
      workspaceFiles.fileChanged(path, type === FileChangeType.Created);
    }
    events.emit("stale");
    rescanSoon();
  });
  if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    const watchers = [{ globPattern: `**/{${WATCHED.join(",")}}` }];
    ignoreRefusal(connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }));
  }

  async function poll(): Promise<void> {
    const time = await session.guarded("looking at the disk", () =>
      documents.open.length > 0 || packageFilesIn(session).length > 0 ? rescanInSlices(session) : 0,
    );
    // However large the project, looking takes about a hundredth of the time at most.
    setTimeout(poll, Math.max(LEAST_RESCAN_INTERVAL, 100 * (time ?? 0))).unref();
  }
  setTimeout(poll, LEAST_RESCAN_INTERVAL).unref();

  /** An app has so many files that `poll` comes seldom, and VS Code does not watch node_modules. */
  function lookForInstalls(): void {
    // A workspace of packages installs into a folder above the app.
    const folders = new Set(packageFilesIn(session).flatMap((path) => [...ancestors(dirname(path))]));
    const marks = [...folders].flatMap((folder) => INSTALL_MARKS.map((name) => join(folder, name)));
    // Listing a path depends on its status, and for node_modules on the packages in it too.
    if (!store.rescan((project) => marks.forEach((path) => project.list(path)))) return;
    store.rescan();
    events.emit("stale");
  }
  setInterval(
    () => void session.guarded("looking for installs", lookForInstalls),
    INSTALL_CHECK_INTERVAL,
  ).unref();
}

/** Lets requests through meanwhile, since an app has thousands of paths. Returns the time of its own work. */
async function rescanInSlices({ store, events }: Session): Promise<number> {
  let spent = 0;
  let started = performance.now();
  for (const hasChanged of store.rescanInSteps()) {
    if (hasChanged) events.emit("stale");
    if (performance.now() - started < SLICE) continue;
    spent += performance.now() - started;
    await store.project.machine.pause();
    started = performance.now();
  }
  return spent + performance.now() - started;
}
