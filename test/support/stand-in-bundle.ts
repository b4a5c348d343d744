import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { dirname, join } from "pathe";
import { afterAll } from "vitest";
import { BUNDLE } from "./sandbox.js";

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

/** The real doors around stand-in-analysis.ts. Call it at the top of a test file. */
export async function buildStandIn(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "podls-bundle-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(dirname(BUNDLE), join(folder, "dist"), {
    recursive: true,
    filter: (path) => !/\.(js|map)$/.test(path),
  });

  const outfile = join(folder, "dist/podls.js");
  const contents = `export * from ${JSON.stringify(here("stand-in-analysis.ts"))};`;
  await build({
    stdin: {
      contents: `process.argv.includes("--stdio") ? import("./serve.js") : import("./main.js")`,
      resolveDir: here("../../server/src/cli"),
    },
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    define: { "import.meta.url": JSON.stringify(pathToFileURL(outfile).href) },
    plugins: [
      {
        name: "stand-in",
        setup: ({ onLoad }) =>
          onLoad({ filter: /(rules.index|features.providers)\.ts$/ }, () => ({ contents })),
      },
    ],
  });
  return outfile;
}
