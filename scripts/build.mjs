// Bundles the server and the VS Code client into dist/.
import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { build } from "esbuild";
import { licenceNotices } from "./licences.mjs";

const WASM_FILES = [
  "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "node_modules/tree-sitter-ruby/tree-sitter-ruby.wasm",
];

const common = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // Names stay, so that a logged stack trace can be read without the source map.
  minifyWhitespace: true,
  minifySyntax: true,
  sourcemap: true,
  metafile: true,
};

await mkdir("dist", { recursive: true });
const bundles = await Promise.all([
  build({
    ...common,
    entryPoints: { podls: "server/src/cli/main.ts" },
    // web-tree-sitter reads import.meta.url, which a CommonJS bundle lacks.
    define: { "import.meta.url": "bundleUrl" },
    banner: {
      js: `#!/usr/bin/env node\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;`,
    },
  }),
  build({ ...common, entryPoints: { extension: "client/src/extension.ts" }, external: ["vscode"] }),
]);
await Promise.all(WASM_FILES.map((file) => copyFile(file, `dist/${basename(file)}`)));

const bundled = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
await writeFile("dist/THIRD-PARTY-LICENSES.txt", licenceNotices([...bundled, ...WASM_FILES]));
