// Installs the dependencies, unless they are there already. It must run with nothing but Node.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";

if (!isLinked() && !isUpToDate()) {
  // No dependency needs its install script, and some would want a C++ compiler.
  const command = "npm ci --global=false --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund";
  // Standard output is left to whoever called: `npm pack` prints the name of its archive there.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", process.stderr, process.stderr] });
  process.exitCode = status ?? 1;
}

/** Tells whether node_modules is a link, in which case it belongs to another checkout. */
function isLinked() {
  return lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

function isUpToDate() {
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json")).every(([path, { version, optional }]) =>
    path in installed ? installed[path].version === version : path === "" || optional,
  );
}

function packagesIn(lockfile) {
  return existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {};
}
