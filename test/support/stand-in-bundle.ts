import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { basename, dirname, join } from "pathe";
import { afterAll } from "vitest";
import { bundleAnalysis } from "../../scripts/bundle.mjs";
import { BUNDLE } from "./sandbox.js";

const ENTRY = fileURLToPath(new URL("stand-in-entry.ts", import.meta.url));

/** Returns the launcher of a copy of the product that runs stand-in-analysis.ts. Call it outside any test. */
export async function buildStandIn(): Promise<string> {
  const outdir = mkdtempSync(join(tmpdir(), "podls-bundle-"));
  afterAll(() => rmSync(outdir, { recursive: true, force: true }));
  cpSync(dirname(BUNDLE), outdir, { recursive: true, filter: (path) => !path.endsWith(".map") });
  await bundleAnalysis("server", ENTRY, { dir: outdir, sourcemap: false });
  writeFileSync(join(outdir, "main.js"), `module.exports = require("./server.js");`);
  return join(outdir, basename(BUNDLE));
}
