import { afterAll, beforeAll, expect, test } from "vitest";
import { startCdn, type TestCdn } from "../../server/src/testing/cdn.js";
import { largeLockfile } from "./harness/large-lockfile.js";
import { startVsCode, type VsCode } from "./harness/vscode.js";

const release = (version, dependencies = {}) => ({
  version,
  summary: "Loads and caches images.",
  license: "MIT",
  dependencies,
});

const LOCKFILE = `PODS:
  - Fernwood (2.1.0):
    - Tidepool (~> 1.0)
  - Lanternfish (3.2.1):
    - Tidepool (~> 1.2)
    - Wickstone (= 0.9.0)
  - Quill (7.0.0)
  - Tidepool (1.4.0)
  - Wickstone (0.9.0)

DEPENDENCIES:
  - Fernwood (~> 2.1)
  - Lanternfish (~> 3.2)
  - Quill (~> 7.0)
`;

let cdn: TestCdn;
let code: VsCode;
beforeAll(async () => {
  cdn = await startCdn({
    Fernwood: ["2.1.0", "2.4.0", "3.0.0"].map((version) => release(version, { Tidepool: ["~> 1.0"] })),
    Lanternfish: release("3.2.1", { Tidepool: ["~> 1.2"], Wickstone: ["0.9.0"] }),
    Quill: "7.0.0",
    Tidepool: ["1.4.0", "1.5.0"],
    Wickstone: "0.9.0",
    Kitestring: ["1.0.0", "1.3.0"],
    Kiteboard: "1.0.0",
  });
  const podfile = `source '${cdn.url}'
platform :ios, '15.0'
use_frameworks!

target 'Orchard' do
  pod 'Fernwood', '~> 2.1'
  pod 'Lanternfish', '~> 3.2'

  target 'OrchardTests' do
    inherit! :search_paths
    pod 'Quill', '~> 7.0'
  end
end
`;
  const files = {
    "Orchard/Podfile": podfile,
    "Orchard/Podfile.lock": LOCKFILE,
    "Kit/Kit.podspec": "Pod::Spec.new do |s|\n  s.name = 'Kit'\n  s.source_files = 'Sources/*'\nend\n",
    "Kit/Sources/Kit.swift": "",
    "Large/Podfile": "",
    "Large/Podfile.lock": largeLockfile(),
  };
  // These Podfiles use the public CDN, which tests never contact.
  const offline = Object.fromEntries(
    ["Trailhead", "Harbor", "Ferry", "Large"].map((app) => [`${app}/.podls.json`, '{ "offline": true }']),
  );
  code = await startVsCode({ files: { ...files, ...offline }, settings: { "podls.offline": false } });
});
afterAll(async () => {
  await code?.close();
  await cdn?.close();
});

const row = (text) =>
  code.page.locator(".tree-explorer-viewlet-tree-view .monaco-list-row", { hasText: text }).first();
const choice = (text) => code.page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first();
const editorText = async () =>
  (await code.page.locator(".view-lines").first().innerText()).replace(/\s/g, " ");
const webview = () =>
  code.page.frameLocator("iframe.webview.ready >> visible=true").frameLocator("#active-frame");

test("the Pods view has targets, pods and updates before any file is open", async () => {
  await code.run("Explorer: Focus on Pods View");
  await code.page.locator(".pane-header", { hasText: /examples/i }).click();
  await row("Orchard/Podfile").click();
  await expect.poll(() => row("Fernwood").innerText()).toContain("2.1.0 → 2.4.0 (latest 3.0.0)");
  await row("Lanternfish").locator(".monaco-tl-twistie").click();
  await row("Wickstone").waitFor();
  await row("Quill").click();
  await expect.poll(() => code.cursor()).toEqual({ file: "Podfile", line: 11 });
});

test("shows the locked and the newer version, and offers the update", async () => {
  await expect.poll(editorText).toContain("2.1.0 (3.0.0 available)");
  await code.page.locator(".codelens-decoration a", { hasText: /update\sFernwood/ }).waitFor();
});

test("completes a pod's name and version from the CDN", async () => {
  await code.typeBelow("'Lanternfish'", "pod 'Kitest");
  await code.accept("Kitestring");
  await code.press("End");
  await code.type(", '");
  await expect.poll(() => code.suggestions()).toEqual(["~> 1.3", "~> 1.3.0", "~> 1.0", "~> 1.0.0"]);
  await code.run("File: Revert File");
});

test("Add Pod searches, asks for a target and a version, and writes the line", async () => {
  await code.run("podls: Add Pod…");
  await code.page.getByPlaceholder("Type a pod's name").fill("kite");
  // The pod with more releases comes first.
  await expect.poll(() => choice("Kite").innerText()).toMatch(/Kitestring\s*1\.3\.0/);
  await choice("Kitestring").click();
  await choice("OrchardTests").click();
  await choice("the newest that fits").click();
  await expect.poll(editorText).toContain("pod 'Kitestring', '~> 1.3'");
  await code.run("File: Revert File");
});

test("the graph folds React Native, and opens it to trace one of its pods", async () => {
  await code.open("Large/Podfile");
  await code.run("podls: Show Dependency Graph");
  const boxes = (selector) => webview().locator(`.shown ${selector}`);
  await expect.poll(() => boxes(".pod").count()).toBe(65);
  await boxes(".folded").click();
  await expect.poll(() => boxes(".pod").count()).toBe(100);
  await webview().getByLabel("Fold React Native").check();
  await expect.poll(() => boxes(".pod").count()).toBe(65);
  await webview().getByLabel("Find a pod").fill("React-cxxreact");
  await expect.poll(() => boxes(".chosen").textContent()).toContain("React-cxxreact");
  await expect.poll(() => boxes(".pod.faded").count()).toBeGreaterThan(0);
  await code.page.locator(".tab.active").click();
});

test("shows the plan for moving to Swift packages", async () => {
  await code.open("Orchard/Podfile");
  await code.run("podls: Show Plan for Moving to Swift Packages");
  await expect.poll(() => webview().locator("body").innerText()).toContain("0 of 3 can move today.");
});

test("previews a podspec's package before it writes it", async () => {
  await code.open("Kit/Kit.podspec");
  await code.run("podls: Convert Podspec to Swift Package");
  await code.page.locator(".tab.active", { hasText: "Package.preview.swift" }).waitFor();
  await code.page.locator(".notification-toast .monaco-button", { hasText: "Write Package.swift" }).click();
  await code.page.locator('.monaco-editor[data-uri$="/Kit/Package.swift"]').first().waitFor();
});

test("a finding's code opens its rule, rendered, from the hover and from the Problems panel", async () => {
  const link = (widget, rule) => code.page.locator(`${widget} a`, { hasText: rule }).first();
  const heading = () => webview().locator("h1").innerText();
  await code.open("Trailhead/Podfile");
  await code.page.locator(".squiggly-error").first().waitFor();
  // The code lens moves the lines below it when it appears.
  await code.page.locator(".codelens-decoration a").first().waitFor();
  expect(await code.hover("configuratons")).toContain("podfile/unknown-option");
  await link(".monaco-hover", "podfile/unknown-option").click();
  await expect.poll(heading).toBe("podfile/unknown-option");

  await code.run("View: Close All Editors");
  await code.open("Trailhead/Podfile");
  await code.findings();
  await link(".markers-panel", "version/npm-requirement").click();
  await expect.poll(heading).toBe("version/npm-requirement");
});
