// Bundles the server, the commands and the VS Code client into dist/.
import { isAscii } from "node:buffer";
import { createHash } from "node:crypto";
import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { build } from "esbuild";
import { leanStart, RARELY_NEEDED } from "./lean-start.mjs";
import { licenceNotices } from "./licenses.mjs";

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
    entryPoints: { main: "server/src/cli/main.ts", server: "server/src/cli/serve.ts" },
    // A CommonJS bundle has no import.meta.
    define: { "import.meta.url": "bundleUrl" },
    // The launcher runs the bundle as a plain script, which comes to this function.
    banner: {
      js: `(function (require, __filename, __dirname) {const bundleUrl = require("node:url").pathToFileURL(__filename).href;`,
    },
    footer: { js: "})" },
    // Its ES module shadows `require`, which import() is turned into below.
    alias: { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" },
    // Comments may hold characters beyond ASCII, which double the memory that the source takes.
    legalComments: "none",
    // A plain script has no import().
    supported: { "dynamic-import": false },
    plugins: [leanStart],
  }),
  ...RARELY_NEEDED.map((name) => build({ ...common, mainFields: ["main"], entryPoints: { [name]: name } })),
  build({ ...common, entryPoints: { extension: "client/src/extension.ts" }, external: ["vscode"] }),
]);
const [server, main] = await Promise.all([readFile("dist/server.js"), readFile("dist/main.js")]);
if (![server, main].every(isAscii))
  throw new Error("A bundle is not ASCII. Escape the character in its regular expression.");
const id = createHash("sha1").update(server).digest("hex").slice(0, 16);
await build({
  ...common,
  entryPoints: { podls: "server/src/cli/launcher.ts" },
  define: { BUNDLE_ID: JSON.stringify(id) },
  banner: { js: "#!/usr/bin/env node" },
});
await Promise.all(WASM_FILES.map((file) => copyFile(file, `dist/${basename(file)}`)));

const bundled = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
await writeFile("dist/THIRD-PARTY-LICENSES.txt", licenceNotices([...bundled, ...WASM_FILES]));
