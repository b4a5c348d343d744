import { homedir } from "node:os";
import { setImmediate, setTimeout } from "node:timers/promises";
import { isAbsolute, join } from "pathe";
import { resolve } from "../base/paths.js";
import type { Machine } from "../base/query/project.js";

const MILLISECONDS_BETWEEN_RESTS = 10;

export function thisMachine(
  env = process.env,
  platform = process.platform,
  homeDirectory = homedir(),
): Machine {
  const home = resolve(homeDirectory);
  // CocoaPods expands a leading ~ itself.
  const folder = (value: string | undefined) =>
    value
      ? resolve(
          process.cwd(),
          value.replace(/^~(?=\/|$)/, () => home),
        )
      : undefined;
  const cocoapodsHome = folder(env.CP_HOME_DIR) ?? join(home, ".cocoapods");
  return {
    home,
    reposDirectory: folder(env.CP_REPOS_DIR) ?? join(cocoapodsHome, "repos"),
    cacheDirectory: join(cachesFolder(env, platform, home), "podls"),
    openedFolders: () => [],
    now: Date.now,
    processorTime,
    pause: createPause(),
    beforeLongWork: () => Promise.resolve(),
    isWaitedFor: () => false,
  };
}

/** A request needs several turns of the event loop, so a pause now and then lasts for a timer, not one turn. */
function createPause(): () => Promise<void> {
  let restedAt = performance.now();
  return async () => {
    if (performance.now() - restedAt < MILLISECONDS_BETWEEN_RESTS) return setImmediate();
    await setTimeout(1);
    restedAt = performance.now();
  };
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function cachesFolder(env: NodeJS.ProcessEnv, platform: NodeJS.Platform, home: string): string {
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return env.XDG_CACHE_HOME;
  if (platform === "darwin") return join(home, "Library/Caches");
  if (platform === "win32") return env.LOCALAPPDATA ?? join(home, "AppData/Local");
  return join(home, ".cache");
}
