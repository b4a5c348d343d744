import { afterAll, beforeAll, expect, test } from "vitest";
import { startVsCode, type VsCode } from "./harness/vscode.js";

let code: VsCode;
beforeAll(async () => {
  code = await startVsCode();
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

test("suggests the pragmas as one is begun", async () => {
  await code.typeBelow("memory_limit", "#!");
  await expect.poll(() => code.suggestions()).toEqual(expect.arrayContaining(["require", "depdir"]));
});

test("completes a value", async () => {
  await code.typeBelow("memory_limit", "#!run iso");
  expect(await code.complete()).toContain("isolate");
});
