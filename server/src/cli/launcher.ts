// What `podls` runs. It loads the real bundle with V8's compiled code from an earlier run.

import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { thisMachine } from "../workspace/machine.js";

/** A hash of the bundle, set by the build. */
declare const BUNDLE_ID: string;

/** By then the server has answered, and the code that it needs has been compiled. */
const SAVE_AFTER_MILLISECONDS = 1000;
const KEEP_MILLISECONDS = 30 * 86_400_000;

const isServer = process.argv.some((word) => word === "--stdio" || word === "--node-ipc");
// Optimising the grammar costs more time and memory than parsing manifests ever wins back.
setFlagsFromString("--liftoff-only");
// A server lives for days beside an editor: collect garbage a little more often, and keep a third less memory.
if (isServer) setFlagsFromString("--semi-space-growth-factor=1 --heap-growing-percent=30");

const bundle = join(__dirname, "main.js");
const folder = join(thisMachine().cacheDirectory, "code");
const cache = join(folder, `${BUNDLE_ID}-${process.arch}-${process.versions.v8}`);
const cachedData = isServer ? readCache() : undefined;
const script = new Script(`(function (require, __filename, __dirname) {${readFileSync(bundle, "utf8")}\n})`, {
  filename: bundle,
  cachedData,
});
(script.runInThisContext() as (...values: unknown[]) => void)(createRequire(bundle), bundle, __dirname);
if (isServer && (!cachedData || script.cachedDataRejected))
  setTimeout(saveCache, SAVE_AFTER_MILLISECONDS).unref();

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    return undefined;
  }
}

function saveCache(): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const path of readdirSync(folder).map((name) => join(folder, name))) {
      if (Date.now() - statSync(path).mtimeMs > KEEP_MILLISECONDS) rmSync(path);
    }
    writeFileSync(`${cache}.${process.pid}`, script.createCachedData(), { flush: true });
    renameSync(`${cache}.${process.pid}`, cache);
  } catch {
    // Without the cache, starting is only slower.
  }
}
