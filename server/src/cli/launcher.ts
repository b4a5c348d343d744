// What `podls` runs. It tunes V8 and loads a bundle: the server's with its compiled code from an earlier run.

import fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { thisMachine } from "../workspace/machine.js";

/** A hash of the server's bundle, set by the build. */
declare const BUNDLE_ID: string;

/** By then the server has answered, and the code that it needs has been compiled. */
const SAVE_AFTER_MILLISECONDS = 1000;
const KEEP_MILLISECONDS = 30 * 86_400_000;

/**
 * Optimising the grammar costs more time and memory than parsing manifests ever wins back.
 * The first flag implies the others, but from Node 24 on only if it is given on the command line.
 */
const FLAGS = ["--liftoff-only", "--no-wasm-tier-up", "--no-wasm-dynamic-tiering"];

/** A server lives for days beside an editor, and does a few milliseconds' work at a time. */
const SERVER_FLAGS = [
  // Collect garbage a little more often, and keep a third less memory.
  "--semi-space-growth-factor=1",
  "--heap-growing-percent=30",
  // So little garbage is not worth waking other threads for.
  "--no-parallel-scavenge",
  // The optimising compilers take 11 MB, and more time than they win back on a manifest.
  "--no-opt",
  "--no-maglev",
  // For lsp/engine.ts, which also undoes some of this when the work turns out heavy.
  "--expose-gc",
];

const words = process.argv.slice(2);
const has = (...flags: string[]) => flags.some((flag) => words.includes(flag));
const load = createRequire(__filename);
// Node's own compiled code is good only under the flags that it was made with, so its modules come first.
for (const name of ["node:crypto", "node:net", "node:timers/promises"]) load(name);

if (words[0]?.startsWith("-") && has("--stdio", "--node-ipc") && !has("--help", "-h", "--version", "-v")) {
  setFlagsFromString([...FLAGS, ...SERVER_FLAGS].join(" "));
  const name = `${BUNDLE_ID}-${process.arch}-${process.versions.v8}`;
  const cache = join(thisMachine().cacheDirectory, "code", name);
  const script = start("server.js", readCache(cache));
  if (script.cachedDataRejected !== false)
    setTimeout(() => saveCache(cache, script), SAVE_AFTER_MILLISECONDS).unref();
} else {
  setFlagsFromString(FLAGS.join(" "));
  start("main.js");
}

function start(name: string, cachedData?: Buffer): Script {
  const filename = join(__dirname, name);
  // The build sees to it that a bundle is ASCII, and comes to a function.
  const script = new Script(fs.readFileSync(filename, "latin1"), { filename, cachedData });
  (script.runInThisContext() as (...values: unknown[]) => void)(load, filename, __dirname);
  return script;
}

function readCache(cache: string): Buffer | undefined {
  try {
    return fs.readFileSync(cache);
  } catch {
    return undefined;
  }
}

function saveCache(cache: string, script: Script): void {
  const folder = dirname(cache);
  try {
    fs.mkdirSync(folder, { recursive: true });
    for (const path of fs.readdirSync(folder).map((name) => join(folder, name))) {
      if (Date.now() - fs.statSync(path).mtimeMs > KEEP_MILLISECONDS) fs.rmSync(path);
    }
    fs.writeFileSync(`${cache}.${process.pid}`, script.createCachedData(), { flush: true });
    fs.renameSync(`${cache}.${process.pid}`, cache);
  } catch {
    // Without the cache, starting is only slower.
  }
}
