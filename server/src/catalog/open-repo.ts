import { createHash } from "node:crypto";
import { join } from "pathe";
import { cached } from "../base/query/project.js";
import type { Access } from "./access.js";
import { cdnRepo } from "./cdn-repo.js";
import { gitRepo } from "./git-repo.js";
import { installedRepo } from "./installed-repos.js";
import type { Source, Status } from "./model.js";
import { NOT_CLONED, type Repo, unread } from "./repo.js";
import { mayBeCdn, sourceKey } from "./source-url.js";

export function openRepo(access: Access, { url, mayContact }: Source, offline: boolean): Repo {
  const installed = installedRepo(access.project, url);
  if (installed?.kind === "git") return gitRepo(access, installed.directory);
  if (!installed && !mayBeCdn(url)) return MISSING_CLONE;
  return cdnRepo(access, {
    url,
    installed: installed?.directory,
    mirror: mirrorOf(access.project, url),
    offline: offline ? OFFLINE : mayContact ? undefined : NOT_CONTACTED,
  });
}

const OFFLINE: Status = { state: "offline", reason: "podls is offline" };
const NOT_CONTACTED: Status = {
  state: "offline",
  reason: "podls contacts only repos whose URL is written out in the project",
};

const MISSING_CLONE: Repo = {
  status: () => NOT_CLONED,
  versions: () => unread(NOT_CLONED),
  installedVersions: () => undefined,
  versionsOnDisk: () => [],
  deprecation: () => undefined,
  spec: () => unread(NOT_CLONED),
  names: () => unread(NOT_CLONED),
};

/** Returns the folder of a repo's mirror. It is named by a digest, because a URL may hold a secret. */
const mirrorOf = cached((project, url) => {
  const digest = createHash("sha256").update(sourceKey(url)).digest("hex");
  return join(project.machine.cacheDirectory, "repos", digest.slice(0, 16));
});
