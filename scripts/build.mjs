// Bundles the server, the commands and the VS Code client into dist/.
import { chmod, copyFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, relative } from "pathe";
import { bundle, bundleAnalysis, RARELY_NEEDED } from "./bundle.mjs";
import { licenseNotices } from "./licenses.mjs";

const WASM_FILES = [
  "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "node_modules/tree-sitter-ruby/tree-sitter-ruby.wasm",
];

// Files that an earlier build split off must not be packaged.
await rm("dist", { recursive: true, force: true });
const bundles = await Promise.all([
  bundle("podls", "server/src/cli/launcher.ts", { output: { postBanner: "#!/usr/bin/env node" } }),
  bundleAnalysis("main", "server/src/cli/main.ts"),
  bundleAnalysis("server", "server/src/cli/serve.ts"),
  bundle("extension", "client/src/extension.ts", { external: ["vscode"] }),
  ...Object.entries(RARELY_NEEDED).map(([name, library]) =>
    bundle(name, createRequire(import.meta.url).resolve(library)),
  ),
]);
await chmod("dist/podls.js", 0o755);
await Promise.all(WASM_FILES.map((file) => copyFile(file, `dist/${basename(file)}`)));

const modules = bundles.flatMap(({ output }) => output.flatMap(({ moduleIds = [] }) => moduleIds));
const bundled = modules.map((path) => relative(".", path));
await writeFile("dist/THIRD-PARTY-LICENSES.txt", licenseNotices([...bundled, ...WASM_FILES]));
