import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { fileURLToPath, pathToFileURL } from "node:url";
import { dirname, join } from "pathe";
import { onTestFinished } from "vitest";

/** What `npm run build` made. */
export const BUNDLE = fileURLToPath(new URL("../../dist/podls.js", import.meta.url));

/** A project folder and an empty home, both removed when the test ends. */
export function sandbox(files: Record<string, string | Uint8Array> = {}) {
  const base = realpathSync(mkdtempSync(join(tmpdir(), "podls-")));
  onTestFinished(() => rmSync(base, { recursive: true, force: true }));
  const root = join(base, "my prøject");
  const path = (name: string) => join(root, name);

  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }

  mkdirSync(root);
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    root,
    path,
    write,
    read: (name: string) => readFileSync(path(name)),
    uri: (name: string) => pathToFileURL(path(name)).href,
    env: { PATH: process.env.PATH, HOME: join(base, "home"), USERPROFILE: join(base, "home") },
  };
}

export type Sandbox = ReturnType<typeof sandbox>;
