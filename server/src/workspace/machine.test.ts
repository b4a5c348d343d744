import { expect, test } from "vitest";
import { thisMachine } from "./machine.js";

test.each([
  [{}, "/me/.cocoapods/repos"],
  [{ CP_HOME_DIR: "~/pods" }, "/me/pods/repos"],
  [{ CP_HOME_DIR: "/pods", CP_REPOS_DIR: "/specs/" }, "/specs"],
])("finds spec repos with %j", (env, folder) =>
  expect(thisMachine(env, "linux", "/me").reposDirectory).toBe(folder),
);

test.each([
  [{}, "linux", "/me/.cache/podls"],
  [{ XDG_CACHE_HOME: "relative" }, "darwin", "/me/Library/Caches/podls"],
  [{ XDG_CACHE_HOME: "/cache" }, "darwin", "/cache/podls"],
  [{ LOCALAPPDATA: "c:\\Local" }, "win32", "C:/Local/podls"],
])("caches with %j on %s", (env, platform, folder) =>
  expect(thisMachine(env, platform, "/me").cacheDirectory).toBe(folder),
);
