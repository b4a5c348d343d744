// Bundles the server, the commands and the VS Code client into dist/.
import { copyFile, rm, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { bundle, bundleAnalysis, RARELY_NEEDED } from "./bundle.mjs";
import { licenseNotices } from "./licenses.mjs";

const WASM_FILES = [
  "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "node_modules/tree-sitter-ruby/tree-sitter-ruby.wasm",
];

// The names of split-off files change with their contents, so old ones would pile up.
await rm("dist", { recursive: true, force: true });
const bundles = await Promise.all([
  bundle({ podls: "server/src/cli/launcher.ts" }, { banner: { js: "#!/usr/bin/env node" } }),
  bundleAnalysis("main", "server/src/cli/main.ts"),
  bundleAnalysis("server", "server/src/cli/serve.ts"),
  bundle({ extension: "client/src/extension.ts" }, { external: ["vscode"] }),
  bundle(RARELY_NEEDED, { mainFields: ["main"] }),
]);
await Promise.all(WASM_FILES.map((file) => copyFile(file, `dist/${basename(file)}`)));

const bundled = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
await writeFile("dist/THIRD-PARTY-LICENSES.txt", licenseNotices([...bundled, ...WASM_FILES]));
