// Shows what podls finds in the examples, and where to go from there.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const check = ["dist/podls.js", "check", "--offline", "examples"];
console.log(`The examples contain mistakes on purpose.\n\n$ node ${check.join(" ")}\n`);
const { status } = spawnSync(process.execPath, check, { stdio: "inherit" });

// Status 1 says that errors were found, which is the point here.
if (status !== 0 && status !== 1) process.exit(status ?? 2);

const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
console.log(`
To see the same while you type, open this folder in VS Code and press F5, or install the extension:

  npm run package
  code --install-extension ${name}-${version}.vsix
  code examples

To check a project of your own:

  node dist/podls.js check path/to/project
`);
