// Writes the .vsix: into the root, or to the path given. With --repository URL, its page has pictures and links.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { createVSIX } from "@vscode/vsce";
import { extensionPage } from "./extension-page.mjs";

const EXTENSION_PAGE = "dist/README.md";

const { values, positionals } = parseArgs({
  options: { repository: { type: "string" } },
  allowPositionals: true,
});
writeFileSync(EXTENSION_PAGE, extensionPage(readFileSync("client/README.md", "utf8"), values.repository));
await createVSIX({
  packagePath: positionals[0],
  readmePath: EXTENSION_PAGE,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
