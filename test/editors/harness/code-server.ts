import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Sandbox } from "./sandbox.js";

/** VS Code 1.100 served to a browser; the last line of releases that runs on Node 20. */
const VERSION = "4.100.3";

// At 300 MB it is too large for the project's own dependencies.
const HOME = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"),
  "podls-tests",
  `code-server-${VERSION}`,
);
const PACKAGE = join(HOME, "node_modules/code-server");
const VSCODE = join(PACKAGE, "lib/vscode");
const COMPLETE = join(HOME, "complete");

export const CODE_SERVER = join(PACKAGE, "out/node/entry.js");
export const BUILT_IN_EXTENSIONS = join(VSCODE, "extensions");

export function installCodeServer() {
  if (existsSync(COMPLETE)) return;
  const ripgrep = findProgram("rg");
  console.log(`Installing code-server ${VERSION} into ${HOME}. This takes a few minutes, once.`);
  rmSync(HOME, { recursive: true, force: true });
  mkdirSync(HOME, { recursive: true });
  writeFileSync(join(HOME, "package.json"), "{}");

  // Its install scripts fetch binaries from outside the registry, so their work is done here instead.
  npm(HOME, `install --save-exact --ignore-scripts --no-audit --no-fund code-server@${VERSION}`);
  npm(HOME, "rebuild argon2", { npm_config_build_from_source: "true" });
  npm(VSCODE, "install --omit=dev --ignore-scripts --no-audit --no-fund");
  // Output channels need the first, and terminals and tasks the second.
  for (const name of ["@vscode/spdlog", "node-pty"])
    npm(VSCODE, `explore ${name} -- node-gyp rebuild --loglevel=error`);
  const ripgrepFolder = join(VSCODE, "node_modules/@vscode/ripgrep/bin");
  mkdirSync(ripgrepFolder, { recursive: true });
  symlinkSync(ripgrep, join(ripgrepFolder, "rg"));
  writeFileSync(COMPLETE, "");
}

export function userDataOf(sandbox: Sandbox) {
  return join(sandbox.root, "data");
}

export function codeServerOptions(sandbox: Sandbox, extensions: string) {
  return ["--user-data-dir", userDataOf(sandbox), "--extensions-dir", extensions];
}

export async function startCodeServer(sandbox: Sandbox, extensions: string, flags: string[]) {
  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-getting-started-override"];
  const loopback = ["--auth", "none", "--bind-addr", "127.0.0.1:0"];
  const child = spawn(
    process.execPath,
    [CODE_SERVER, ...codeServerOptions(sandbox, extensions), ...quiet, ...loopback, ...flags],
    // A process group of its own, so that all that it starts can be found and ended.
    { env: sandbox.env, detached: true, stdio: ["ignore", "pipe", "pipe"] },
  );
  const exited = once(child, "exit");
  const url = await new Promise<string>((resolve, reject) => {
    let log = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        log += chunk;
        const listening = /listening on (http:\S+)\s/.exec(log);
        if (listening) resolve(listening[1]);
      });
    }
    exited.then(() => reject(new Error(`code-server did not start:\n${log}`)), reject);
  });

  return {
    url,
    /** The ids of its processes whose command line contains `text`. */
    processesWith: (text: string) =>
      execFileSync("ps", ["-A", "-ww", "-o", "pgid=,pid=,args="], { encoding: "utf8" })
        .split("\n")
        .filter((line) => line.includes(text))
        .map((line) => line.trim().split(/\s+/, 2).map(Number))
        .filter(([group]) => group === child.pid)
        .map(([, id]) => id),
    async stop() {
      process.kill(-child.pid, "SIGKILL");
      await exited;
    },
  };
}

/** The path of the first of `names` that is on PATH. */
export function findProgram(...names: string[]) {
  for (const name of names) {
    try {
      return execFileSync("sh", ["-c", 'command -v "$1"', "sh", name], { encoding: "utf8" }).trim();
    } catch {
      continue;
    }
  }
  throw new Error(`The editor tests need ${names.join(" or ")} on PATH.`);
}

function npm(cwd: string, command: string, env = {}) {
  execSync(`npm ${command}`, { cwd, env: { ...process.env, ...env }, stdio: "pipe" });
}
