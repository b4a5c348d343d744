import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { BUILT_IN_EXTENSIONS, CODE_SERVER, codeServerOptions, installCodeServer } from "./code-server.js";
import { createSandbox } from "./sandbox.js";

/** Packages the extension and installs it, once for all tests. */
export default function setUp({ provide }) {
  installCodeServer();
  const sandbox = createSandbox();
  const vsix = join(sandbox.root, "podls.vsix");
  const extensions = join(sandbox.root, "extensions");
  execFileSync(process.execPath, ["scripts/package.mjs", vsix], { stdio: ["ignore", "ignore", "inherit"] });
  execFileSync(
    process.execPath,
    [CODE_SERVER, ...codeServerOptions(sandbox, extensions), "--install-extension", vsix],
    {
      env: sandbox.env,
      stdio: ["ignore", "ignore", "inherit"],
    },
  );
  provide("extensions", extensions);
  provide("builtInExtensions", BUILT_IN_EXTENSIONS);
  return sandbox.remove;
}
