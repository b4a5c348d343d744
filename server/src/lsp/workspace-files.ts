import { basename } from "pathe";
import { type FileKind, fileKindOf, SETTINGS_FILE_NAME } from "../base/file-kind.js";
import { isFile } from "../base/query/project.js";
import { findFiles } from "../workspace/discovery.js";
import type { Workspace } from "../workspace/workspace.js";
import type { Session } from "./session.js";

const MANIFEST_KINDS: readonly (FileKind | undefined)[] = ["podfile", "podspec", "podspec-json"];

/** A search is trusted for this many times as long as it took, which bounds its share of the processor. */
const TRUST_FACTOR = 100;

/** Returns the Podfiles and podspecs of all workspace folders, and those that are open. */
export function manifestsOf({ store, configuration, documents, workspaceFiles }: Session): string[] {
  const found = configuration.folderPaths.flatMap((folder) => workspaceFiles.manifestsUnder(folder));
  const open = documents.open.map(({ path }) => path).filter(isManifest);
  return [...new Set([...found.filter((path) => isFile(store.project, path)), ...open])];
}

/** Searches folders outside the session's store, which would have to watch every folder that was listed. */
export class WorkspaceFiles {
  private readonly searches = new Map<string, { manifests: string[]; expires: number }>();

  constructor(private readonly workspace: Workspace) {}

  manifestsUnder(folder: string): string[] {
    const last = this.searches.get(folder);
    const started = performance.now();
    if (last && started < last.expires) return last.manifests;
    const manifests = findFiles(this.workspace.scratchProject(), folder).filter(isManifest);
    this.searches.set(folder, { manifests, expires: started + TRUST_FACTOR * (performance.now() - started) });
    return manifests;
  }

  /** Takes note of a watched change. Some editors report each save as the creation of a file. */
  fileChanged(path: string, isCreated: boolean): void {
    const isKnown = [...this.searches.values()].some(({ manifests }) => manifests.includes(path));
    const isNew = isCreated && isManifest(path) && !isKnown && !/\/(Pods|node_modules)\//.test(path);
    if (isNew || basename(path) === SETTINGS_FILE_NAME) this.forget();
  }

  forget(): void {
    this.searches.clear();
  }
}

function isManifest(path: string): boolean {
  return MANIFEST_KINDS.includes(fileKindOf(path));
}
