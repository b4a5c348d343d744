import { type FileKind, fileKindOf } from "../base/file-kind.js";
import { cached } from "../base/query/project.js";
import { findFiles } from "../workspace/discovery.js";
import { pathOfUri } from "../workspace/uris.js";
import type { Session } from "./session.js";

const MANIFEST_KINDS: readonly (FileKind | undefined)[] = ["podfile", "podspec", "podspec-json"];

/** The Podfiles and podspecs of all workspace folders, and those that are open. */
export function manifestsOf({ store, configuration, documents }: Session): string[] {
  const folders = [...configuration.folders].flatMap((uri) => pathOfUri(uri) ?? []);
  const open = documents.open.map(({ path }) => path).filter(isManifest);
  return [...new Set([...folders.flatMap((folder) => manifestsUnder(store.project, folder)), ...open])];
}

const manifestsUnder = cached((project, folder) => findFiles(project, folder).filter(isManifest));

function isManifest(path: string): boolean {
  return MANIFEST_KINDS.includes(fileKindOf(path));
}
