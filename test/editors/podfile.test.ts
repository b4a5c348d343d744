import { afterAll, beforeAll, expect, test } from "vitest";
import { startVsCode, type VsCode } from "./harness/vscode.js";

let code: VsCode;
beforeAll(async () => {
  code = await startVsCode();
  await code.open("Trailhead/Podfile");
});
afterAll(() => code?.close());

test("shows the findings, and explains one on hover", async () => {
  await expect
    .poll(() => code.findings())
    .toEqual([
      expect.stringMatching(/\^5\.9.*version\/npm-requirement.*Ln 7/),
      expect.stringMatching(/version\/npm-requirement.*Ln 13/),
      expect.stringMatching(/Did you mean :configurations\?.*Ln 14/),
    ]);
  expect(await code.hover("configuratons")).toContain("pod has no option");
  await code.page.getByText("Quick Fix...").waitFor();
  await code.screenshot("Podfile");
});

test("explains a directive and a requirement", async () => {
  expect(await code.hover("inherit!")).toContain("CocoaPods guide");
  expect(await code.hover("~> 7.12")).toContain("from 7.12, below 8.0");
});

test("says that it is offline, and that CocoaPods is not installed", async () => {
  await expect
    .poll(() => code.page.locator('[id="status.languageStatus"] a').getAttribute("aria-label"))
    .toContain("podls: offline");
  await code.page.locator(".codelens-decoration a", { hasText: "pod install" }).click();
  await expect
    .poll(() => code.page.locator(".notifications-toasts").innerText())
    .toContain("CocoaPods is not installed");
});

test("completes options as they are typed", async () => {
  await code.typeBelow("'Nimble'", "pod 'Quick', :");
  await expect.poll(() => code.suggestions()).toEqual(expect.arrayContaining([":configurations", ":git"]));
  await code.run("File: Revert File");
});

test("jumps to a local pod's subspec, and completes attributes there", async () => {
  expect(await code.jump("TrailKit/Export")).toMatchObject({ file: "TrailKit.podspec" });
  await code.typeBelow("homepage", "spec.static_f");
  expect(await code.complete()).toContain("static_framework");
});
