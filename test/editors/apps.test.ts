import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { appFiles, appFilesWithSvg } from "../support/app-files.js";
import { writeFile } from "./harness/sandbox.js";
import { startVsCode } from "./harness/vscode.js";

const inApp = (files) => Object.entries(files).map(([path, text]) => [`Mobile/${path}`, text]);

test("a library that was added has a finding in package.json, while the Podfile stays closed", async () => {
  const code = await startVsCode({ files: Object.fromEntries(inApp(appFiles())) });
  onTestFinished(code.close);
  const aboutSvg = async () => (await code.findings()).filter((row) => row.includes("react-native-svg"));
  await expect.poll(() => code.servers()).toHaveLength(1);
  expect(await aboutSvg()).toEqual([]);

  for (const [path, text] of inApp(appFilesWithSvg())) writeFile(join(code.sandbox.workspace, path), text);
  const added = [
    expect.stringMatching(/was added since the last pod install.*lock\/changed-library.*Ln 4, Col 5/),
  ];
  await expect.poll(aboutSvg).toEqual(added);

  await code.open("Mobile/package.json");
  await expect.poll(aboutSvg).toEqual(added);

  await code.run("Explorer: Focus on Pods View");
  const row = (text) =>
    code.page.locator(".tree-explorer-viewlet-tree-view .monaco-list-row", { hasText: text }).first();
  await row("Mobile/ios/Podfile").click();
  await row("use_native_modules!").locator(".monaco-tl-twistie").click();
  await expect.poll(() => row("RNSVG").innerText()).toContain("react-native-svg");
});
