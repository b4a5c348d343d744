import { homedir } from "node:os";
import { setFlagsFromString } from "node:v8";
import { isAbsolute, join } from "pathe";
import { resolve } from "../base/paths.js";
import { once } from "../base/memo.js";
import type { Machine } from "../base/query/project.js";

/** The protocol library takes a turn of the event loop for each step from reading a request to writing its answer. */
const TURNS_OF_A_REQUEST = 8;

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
    now: Date.now,
    pause: () => new Promise((resume) => afterTurns(TURNS_OF_A_REQUEST, resume)),
    // These are V8's defaults, which the launcher changes for the server.
    expectHeavyWork: once(() => setFlagsFromString("--opt --semi-space-growth-factor=2")),
  };
}

function afterTurns(turns: number, resume: () => void): void {
  setImmediate(turns > 1 ? () => afterTurns(turns - 1, resume) : resume);
}

function cachesFolder(env: NodeJS.ProcessEnv, platform: NodeJS.Platform, home: string): string {
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return env.XDG_CACHE_HOME;
  if (platform === "darwin") return join(home, "Library/Caches");
  if (platform === "win32") return env.LOCALAPPDATA ?? join(home, "AppData/Local");
  return join(home, ".cache");
}
