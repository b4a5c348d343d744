import type { SlowQuery } from "../base/query/project.js";
import { podfileAt } from "../manifests/podfile/index.js";
import { rubyFileAt } from "../ruby/syntax/query.js";
import type { FollowedInstall } from "./followed-install.js";

/** The code that does the work is loaded on first use, since a plain Podfile never needs it. */
export const followedInstall: SlowQuery<FollowedInstall | undefined> = async (project, path, signal) => {
  if (podfileAt(project, path)?.scripts.some(({ installedAt }) => installedAt))
    await project.machine.beforeLongWork();
  const { followInstall } = await import("./followed-install.js");
  signal.throwIfAborted();
  const file = rubyFileAt(project, path);
  return file && followInstall(project, file, signal);
};
