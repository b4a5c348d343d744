// Finds the apps whose package.json or pubspec.yaml shows findings, even while their Podfiles are closed.

import { fileKindOf } from "../base/file-kind.js";
import { isPackageFile, packageFilesOf, usualPodfilesOf } from "../features/frameworks/package-files.js";
import type { Project } from "../base/query/project.js";
import type { Session } from "./session.js";

/** Each app costs seconds and tens of megabytes, and a repository of plugins has dozens of example apps. */
const MAX_CLOSED_APPS = 4;

/** Returns the package files of the apps that have an open file, and of the first few others in the workspace. */
export function packageFilesIn(session: Session): string[] {
  const { store, configuration, documents, workspaceFiles } = session;
  const open = documents.open.map(({ path }) => path);
  const ofPodfiles = openPodfiles(session).flatMap((podfile) => packageFilesOf(store.project, podfile));
  const closed = configuration.folderPaths.flatMap((folder) => workspaceFiles.appsUnder(folder));
  return [...new Set([...open, ...ofPodfiles, ...closed.slice(0, MAX_CLOSED_APPS)])].filter(isPackageFile);
}

export function podfilesOf(session: Session, project: Project, packageFile: string): string[] {
  const podfiles = new Set([...usualPodfilesOf(project, packageFile), ...openPodfiles(session)]);
  return [...podfiles].filter((podfile) => packageFilesOf(project, podfile).includes(packageFile));
}

function openPodfiles({ documents }: Session): string[] {
  return documents.open.map(({ path }) => path).filter((path) => fileKindOf(path) === "podfile");
}
