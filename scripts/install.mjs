// Installs the dependencies, unless they are there already. It must run with nothing but Node.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";

if (!canRunBundler()) {
  console.error(
    `Building podls needs Node 20.19, or 22.12 or later, but this is Node ${process.versions.node}.`,
  );
  process.exitCode = 1;
} else if (!isLinked() && !isUpToDate()) {
  // No dependency needs its install script, and some would want a C++ compiler.
  const command = "npm ci --global=false --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund";
  // Standard output is left to whoever called: `npm pack` prints the name of its archive there.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", process.stderr, process.stderr] });
  process.exitCode = status ?? 1;
}

/** On other versions, npm leaves out Rolldown's native part without a word. */
function canRunBundler() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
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
