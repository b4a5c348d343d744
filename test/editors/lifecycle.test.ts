import { expect, onTestFinished, test } from "vitest";
import { startVsCode } from "./harness/vscode.js";

async function start(options) {
  const code = await startVsCode(options);
  onTestFinished(code.close);
  return code;
}

test("other Ruby, PHP and JSON files do not start the server, but a first pragma does", async () => {
  const files = {
    Gemfile: "gem 'cocoapods'\n",
    "data.json": "{}\n",
    "page.php": "<?php\n// A page.\necho 1;\n",
  };
  const code = await start({ files, settings: { "podls.startWithWorkspace": false } });
  for (const path of Object.keys(files)) await code.open(path);
  // Once the channel shows, the extension has seen the three files.
  await code.run("podls: Show Output");
  await code.page.locator(".output-view .monaco-editor").waitFor();
  expect(code.servers()).toEqual([]);
  expect(code.output()).toBe("");

  await code.typeBelow("A page", "#!ttl 5 minutes");
  await expect.poll(() => code.findings()).toEqual([expect.stringMatching(/minutes.*pragma\//)]);
  expect(code.servers()).toHaveLength(1);
});

test("the restart command replaces the server", async () => {
  const code = await start({});
  await code.open("scripts/list-pods");
  await expect.poll(() => code.findings()).toHaveLength(1);
  const [first] = code.servers();

  await code.run("podls: Restart Language Server");
  await expect.poll(() => code.servers()).toSatisfy((ids) => ids.length === 1 && ids[0] !== first);
  await code.typeBelow("memory_limit", "#!nonsense 1");
  await expect.poll(() => code.findings()).toHaveLength(2);
  expect(code.output()).not.toContain("[error]");
});

test("Restricted Mode gets findings offline, and trust restarts the server", async () => {
  const code = await start({ restricted: true });
  await code.open("scripts/list-pods");
  await expect.poll(() => code.findings()).toHaveLength(1);
  await expect.poll(() => code.output()).toContain("Starting the server offline");
  const [first] = code.servers();

  await code.trust();
  await expect.poll(() => code.output()).toContain("Starting the server.");
  await expect.poll(() => code.servers()).toSatisfy((ids) => ids.length === 1 && ids[0] !== first);
});
