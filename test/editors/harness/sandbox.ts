import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export type Sandbox = ReturnType<typeof createSandbox>;

/** A copy of examples/ with `files` added, and an environment that knows nothing of this machine's user. */
export function createSandbox(files: Record<string, string> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "podls-")));
  const home = join(root, "home");
  const workspace = join(root, "examples");
  mkdirSync(home);
  cpSync("examples", workspace, { recursive: true });
  for (const [path, text] of Object.entries(files)) writeFile(join(workspace, path), text);

  return {
    root,
    home,
    workspace,
    env: { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8", EXTENSIONS_GALLERY: "{}" },
    remove: () => rmSync(root, { recursive: true, force: true, maxRetries: 10 }),
  };
}

export function writeFile(path: string, text: string, mode?: number) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}
