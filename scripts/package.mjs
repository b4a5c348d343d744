// Writes the .vsix: into the root, or to the path given.
import { readFileSync, writeFileSync } from "node:fs";
import { createVSIX } from "@vscode/vsce";

const EXTENSION_PAGE = "dist/README.md";

const readme = readFileSync("README.md", "utf8");
writeFileSync(EXTENSION_PAGE, withoutRelativeLinks(readme));
await createVSIX({
  packagePath: process.argv[2],
  readmePath: EXTENSION_PAGE,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});

/** VS Code's page for an extension follows only absolute URLs, and would show the others broken. */
function withoutRelativeLinks(markdown) {
  return markdown
    .replace(/!\[[^\]]*\]\((?!https:)[^)]*\)|<img\s[^>]*src="(?!https:)[^>]*>/g, "")
    .replace(/\[([^\]]*)\]\((?!https?:|#)[^)]*\)/g, "$1");
}
