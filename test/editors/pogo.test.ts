import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { writeFile } from "./harness/sandbox.js";
import { startVsCode, type VsCode } from "./harness/vscode.js";

let code: VsCode;
beforeAll(async () => {
  code = await startVsCode({ files: { ".vscode/settings.json": "{}" } });
  await code.open("scripts/list-pods");
  // A finding shows that the server is up.
  await code.page.locator(".squiggly-error, .squiggly-warning").first().waitFor();
});
afterAll(() => code?.close());

test("shows a finding", () =>
  expect.poll(() => code.findings()).toEqual([expect.stringMatching(/minutes.*pragma\/.*Ln 7/)]));

test("spells out a constraint on hover", async () => {
  expect(await code.hover("~6.4")).toMatch(/below 7/);
  await code.screenshot("Pogo script");
});

const PRAGMAS = ["require", "ini", "depdir", "ttl", "run"];

test("suggests the pragmas as one is begun, and keeps them above PHP's own items", async () => {
  await code.typeBelow("memory_limit", "#!");
  await expect.poll(async () => (await code.suggestions()).slice(0, 5)).toEqual(PRAGMAS);

  // Whenever any completion provider is registered, VS Code fills an open list again from all providers.
  // Its own last ones come some seconds after start-up. This setting makes Emmet register one now.
  const settings = { "emmet.includeLanguages": { plaintext: "html" } };
  writeFile(join(code.sandbox.workspace, ".vscode/settings.json"), JSON.stringify(settings));
  await expect.poll(() => code.suggestions()).toContain("$_COOKIE");
  expect((await code.suggestions()).slice(0, 5)).toEqual(PRAGMAS);
});

test("Enter takes a pragma, then its value, and then starts a new line", async () => {
  await code.type("ru");
  await code.accept("run");
  await code.waitForSuggestion("auto");
  await code.type("isolate");
  await code.waitForSuggestion("isolate");
  await code.type("\n");
  expect(await code.savedText()).toContain("256M\n#!run isolate\n\n#!ttl");
});
