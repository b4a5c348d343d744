// The `podls` executable. It sets V8's flags, once and before any work, and loads one of the two bundles.

import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { isMainThread } from "node:worker_threads";
import type * as Commands from "./main.js";
import type * as Server from "./serve.js";

/**
 * Optimizing the grammar costs more time and memory than parsing manifests ever wins back.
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
  // The optimizing compilers take 11 MB, and more time than they win back on a manifest.
  "--no-opt",
  "--no-maglev",
];

const words = process.argv.slice(2);
const has = (...flags: string[]) => flags.some((flag) => words.includes(flag));
const load = createRequire(__filename);

if (words[0]?.startsWith("-") && has("--stdio", "--node-ipc") && !has("--help", "-h", "--version", "-v")) {
  setFlags([...FLAGS, ...SERVER_FLAGS]);
  (load("./server.js") as typeof Server).serve();
} else {
  setFlags(FLAGS);
  (load("./main.js") as typeof Commands).main();
}

function setFlags(flags: readonly string[]): void {
  // The flags hold for the whole process.
  if (!isMainThread) return;
  // Node's modules come precompiled for the default flags, and load more slowly under any others.
  for (const name of ["node:child_process", "node:crypto", "node:timers/promises"]) load(name);
  setFlagsFromString(flags.join(" "));
}
