import { basename, join } from "pathe";
import { type FileKind, fileKindOf, SETTINGS_FILE_NAME } from "../base/file-kind.js";
import { isFile, type Project } from "../base/query/project.js";
import { PACKAGE_FILE_NAMES, usualPodfilesOf } from "../features/frameworks/package-files.js";
import { findFiles } from "../workspace/discovery.js";
import type { Workspace } from "../workspace/workspace.js";
import type { Session } from "./session.js";

const MANIFEST_KINDS: readonly (FileKind | undefined)[] = ["podfile", "podspec", "podspec-json"];

/** A search is trusted for this many times as long as it took, which bounds its share of the processor. */
const TRUST_FACTOR = 100;

const HAS_NO_APPS = /^(\..*|node_modules|Pods|build|vendor)$/;

interface Search {
  readonly paths: string[];
  readonly expires: number;
}

/** Returns the Podfiles and podspecs of all workspace folders, and those that are open. */
export function manifestsOf({ store, configuration, documents, workspaceFiles }: Session): string[] {
  const found = configuration.folderPaths.flatMap((folder) => workspaceFiles.manifestsUnder(folder));
  const open = documents.open.map(({ path }) => path).filter(isManifest);
  return [...new Set([...found.filter((path) => isFile(store.project, path)), ...open])];
}

/** Searches folders outside the session's store, which would have to watch every folder that was listed. */
export class WorkspaceFiles {
  private readonly manifests = new Map<string, Search>();
  private readonly apps = new Map<string, Search>();

  constructor(private readonly workspace: Workspace) {}

  manifestsUnder(folder: string): string[] {
    return this.search(this.manifests, folder, (project) => findFiles(project, folder).filter(isManifest));
  }

  /** Returns the package files of apps. Nobody has asked for this search, so it stays near the top. */
  appsUnder(folder: string): string[] {
    return this.search(this.apps, folder, (project) => findApps(project, folder));
  }

  /** Takes note of a watched change. Some editors report each save as the creation of a file. */
  fileChanged(path: string, isCreated: boolean): void {
    const isKnown = [...this.manifests.values()].some(({ paths }) => paths.includes(path));
    const isNew = isCreated && isManifest(path) && !isKnown && !/\/(Pods|node_modules)\//.test(path);
    if (isNew || basename(path) === SETTINGS_FILE_NAME) this.forget();
  }

  forget(): void {
    this.manifests.clear();
    this.apps.clear();
  }

  private search(
    searches: Map<string, Search>,
    folder: string,
    find: (project: Project) => string[],
  ): string[] {
    const last = searches.get(folder);
    const started = performance.now();
    if (last && started < last.expires) return last.paths;
    const paths = find(this.workspace.scratchProject());
    searches.set(folder, { paths, expires: started + TRUST_FACTOR * (performance.now() - started) });
    return paths;
  }
}

/** Looks two levels deep, as for `apps/mobile`. It ignores .gitignore, in which Expo apps list their ios folder. */
function findApps(project: Project, root: string): string[] {
  const foldersIn = (folder: string) =>
    project
      .list(folder)
      .filter(({ name, kind, isLink }) => kind === "directory" && !isLink && !HAS_NO_APPS.test(name))
      .map(({ name }) => join(folder, name));
  const children = foldersIn(root);
  return [root, ...children, ...children.flatMap(foldersIn)]
    .flatMap((folder) => PACKAGE_FILE_NAMES.map((name) => join(folder, name)))
    .filter((path) => isFile(project, path) && usualPodfilesOf(project, path).length > 0);
}

function isManifest(path: string): boolean {
  return MANIFEST_KINDS.includes(fileKindOf(path));
}
