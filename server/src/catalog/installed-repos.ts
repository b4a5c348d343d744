import { join } from "pathe";
import { cached, type Project } from "../base/query/project.js";
import { PUBLIC_CDN, sourceKey } from "./source-url.js";

/** This is a spec repo in CocoaPods' own folder. */
export interface InstalledRepo {
  readonly kind: "cdn" | "git";
  readonly url: string;
  readonly directory: string;
}

/** Finds an installed repo by its URL, since the name of a repo's folder means nothing. */
export const installedRepo = cached((project, url): InstalledRepo | undefined =>
  reposIn(project, project.machine.reposDirectory).find((repo) => sourceKey(repo.url) === sourceKey(url)),
);

const reposIn = cached((project, parent): InstalledRepo[] =>
  project
    .list(parent)
    .filter(({ kind }) => kind === "directory")
    .flatMap(({ name }) => repoAt(project, join(parent, name), name) ?? []),
);

function repoAt(project: Project, directory: string, name: string): InstalledRepo | undefined {
  const cdn = name === "trunk" ? PUBLIC_CDN : project.read(`${directory}/.url`).text?.trim();
  if (cdn) return { kind: "cdn", url: cdn, directory };
  if (!project.status(`${directory}/.git`)) return undefined;
  const origin = originOf(project.read(`${directory}/.git/config`).text ?? "");
  return { kind: "git", url: origin ?? `file://${directory}/.git`, directory };
}

function originOf(gitConfig: string): string | undefined {
  const section = gitConfig.split(/^[ \t]*\[/m).find((each) => /^remote\s+"origin"\]/.test(each));
  return /^[ \t]*url[ \t]*=[ \t]*"?([^"\r\n]+)/im.exec(section ?? "")?.[1]?.trim();
}
