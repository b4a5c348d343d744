import { spawnSync } from "node:child_process";
import { BUNDLE, type Sandbox } from "../support/sandbox.js";

/** Runs a command in the sandbox, offline. */
export function podls(
  box: Sandbox,
  words: string[],
  { bundle = BUNDLE, env = {}, cwd = box.root, input = "" } = {},
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bundle, ...words, "--offline"], {
    cwd,
    input,
    env: { ...box.env, ...env },
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 50_000,
  });
  return { status, stdout, stderr };
}

/** The findings of `podls check`. */
export function findings(box: Sandbox, words: string[] = [], options = {}) {
  return JSON.parse(podls(box, ["check", "--format", "json", ...words], options).stdout).diagnostics;
}
