import { copyFile, mkdir } from "node:fs/promises";
import { createRequire } from "node:module";
import { build } from "esbuild";

const require = createRequire(import.meta.url);

await mkdir("dist", { recursive: true });
await Promise.all([
  build({
    entryPoints: { podls: "server/src/cli/main.ts" },
    outdir: "dist",
    bundle: true,
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    sourcemap: true,
    // web-tree-sitter reads import.meta.url, which a CommonJS bundle lacks.
    define: { "import.meta.url": "bundleUrl" },
    banner: {
      js: `#!/usr/bin/env node\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;`,
    },
  }),
  copyFile(require.resolve("web-tree-sitter/web-tree-sitter.wasm"), "dist/web-tree-sitter.wasm"),
  copyFile(require.resolve("tree-sitter-ruby/tree-sitter-ruby.wasm"), "dist/tree-sitter-ruby.wasm"),
]);
