// Bundles the server and the VS Code client into dist/.
import { createHash } from "node:crypto";
import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { build } from "esbuild";
import { licenceNotices } from "./licences.mjs";

const WASM_FILES = [
  "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "node_modules/tree-sitter-ruby/tree-sitter-ruby.wasm",
];

/** Each gets a file of its own, so that start-up does not even read it. */
const RARELY_NEEDED = ["yaml", "re2js"];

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
    entryPoints: { main: "server/src/cli/main.ts" },
    // A CommonJS bundle has no import.meta.
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: `const bundleUrl = require("node:url").pathToFileURL(__filename).href;` },
    // Its ES module shadows `require`, which import() is turned into below.
    alias: { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" },
    // Comments may hold characters beyond ASCII, which double the memory that the source takes.
    legalComments: "none",
    // The launcher runs the bundle as a plain script, which has no import().
    supported: { "dynamic-import": false },
    plugins: [
      {
        name: "beside",
        setup: ({ onResolve }) =>
          onResolve({ filter: new RegExp(`^(${RARELY_NEEDED.join("|")})$`) }, ({ path }) => ({
            path: `./${path}.js`,
            external: true,
          })),
      },
    ],
  }),
  ...RARELY_NEEDED.map((name) => build({ ...common, mainFields: ["main"], entryPoints: { [name]: name } })),
  build({ ...common, entryPoints: { extension: "client/src/extension.ts" }, external: ["vscode"] }),
]);
const id = createHash("sha1")
  .update(await readFile("dist/main.js"))
  .digest("hex")
  .slice(0, 16);
await build({
  ...common,
  entryPoints: { podls: "server/src/cli/launcher.ts" },
  define: { BUNDLE_ID: JSON.stringify(id) },
  banner: { js: "#!/usr/bin/env node" },
});
await Promise.all(WASM_FILES.map((file) => copyFile(file, `dist/${basename(file)}`)));

const bundled = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
await writeFile("dist/THIRD-PARTY-LICENSES.txt", licenceNotices([...bundled, ...WASM_FILES]));
