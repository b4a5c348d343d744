import { cached, isDirectory, isFile, type Project, type SlowQuery } from "../base/query/project.js";
import type { Version } from "../versions/version.js";
import type { Access } from "./access.js";
import { METADATA } from "./cdn-formats.js";
import { deprecationOf } from "./deprecation.js";
import { METADATA_FILE, newestFirst, podspecPath, shardOf } from "./layout.js";
import type { SpecFile } from "./model.js";
import { FETCHING, nameLines, type RepoLookup, READY, type Repo, unread } from "./repo.js";
import { jsonSpecAt, rubySpecAt } from "./spec-file.js";

/** Opens a cloned repo. A clone is complete, but only as new as its last `pod repo update`. */
export function gitRepo(access: Access, directory: string): Repo {
  const { project } = access;
  const { base, widths } = layoutOf(project, directory);
  const updated = project.status(`${directory}/.git/FETCH_HEAD`) ?? project.status(directory);
  const age = Math.max(0, project.machine.now() - (updated?.modified ?? 0));
  const reading = <T>(value: T | undefined): RepoLookup<T> => ({
    value,
    age,
    confirmed: false,
    status: READY,
  });

  function versionsOf(name: string): readonly Version[] {
    const parent = [base, ...shardOf(name, widths)].join("/");
    // Asking for the folder itself would match in any case on a Mac.
    const exists = project.list(parent).some((entry) => entry.name === name);
    return exists ? versionsIn(project, `${parent}/${name}`) : [];
  }

  function specOf(name: string, version: string): SpecFile | undefined {
    const path = `${base}/${podspecPath(shardOf(name, widths), name, version)}`;
    const json = `${path}.json`;
    return isFile(project, json) ? jsonSpecAt(project, json) : rubySpecAt(project, path);
  }

  return {
    status: () => READY,
    versions: (name) => reading(versionsOf(name)),
    installedVersions: versionsOf,
    versionsOnDisk: versionsOf,
    spec: (name, version) => reading(specOf(name, version)),
    deprecation: (name, version) => deprecationOf(specOf(name, version)?.spec),
    names() {
      const names =
        widths.length === 0 ? nameLines(foldersIn(project, base)) : access.slow(shardedNames, directory);
      return names === undefined ? unread(FETCHING) : reading(names);
    },
  };
}

function layoutOf(project: Project, directory: string): { base: string; widths: readonly number[] } {
  return {
    base: isDirectory(project, `${directory}/Specs`) ? `${directory}/Specs` : directory,
    widths: METADATA.at(project, `${directory}/${METADATA_FILE}`) ?? [],
  };
}

const versionsIn = cached((project, directory) => newestFirst(foldersIn(project, directory)));

/** Lists a repo's pods. This is slow, because a clone of the public repo has 4,096 shard folders. */
export const shardedNames: SlowQuery<string> = async (project, directory, signal) => {
  const { base, widths } = layoutOf(project, directory);
  return nameLines(await namesBelow(base, widths.length));

  async function namesBelow(folder: string, depth: number): Promise<string[]> {
    const children = foldersIn(project, folder);
    if (depth === 0) return children;
    await project.machine.pause();
    signal.throwIfAborted();
    const names: string[][] = [];
    for (const child of children) names.push(await namesBelow(`${folder}/${child}`, depth - 1));
    return names.flat();
  }
};

function foldersIn(project: Project, directory: string): string[] {
  return project
    .list(directory)
    .filter(({ kind, name }) => kind === "directory" && !name.startsWith("."))
    .map(({ name }) => name);
}
