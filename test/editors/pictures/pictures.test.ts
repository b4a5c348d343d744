// Retakes the pictures of docs/images: run `npm run pictures`, and look at each.
// GRAPH_LOCKFILE names the Podfile.lock of a real React Native app, for the graph.

import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { startVsCode, type VsCode } from "../harness/vscode.js";
import { FILES } from "./app.js";

const SETTINGS = {
  "breadcrumbs.enabled": false,
  "editor.hover.above": false,
  "editor.lightbulb.enabled": "off",
  "editor.scrollBeyondLastLine": false,
  "editor.occurrencesHighlight": "off",
  "window.commandCenter": false,
  "workbench.activityBar.location": "hidden",
  "workbench.layoutControl.enabled": false,
};

let code: VsCode;
beforeAll(async () => {
  code = await startVsCode({ files: FILES, settings: SETTINGS });
  await code.run("View: Toggle Primary Side Bar Visibility");
});
beforeEach(() => code.run("View: Close All Editors"));
afterAll(() => code?.close());

const shown = (text) => code.page.getByText(text).filter({ visible: true }).first().waitFor();
const row = (text) => code.page.locator(".monaco-list-row:visible", { hasText: text }).first();
const webview = () =>
  code.page.frameLocator("iframe.webview.ready >> visible=true").frameLocator("#active-frame");

async function open(path, width, height) {
  await code.page.setViewportSize({ width, height });
  await code.open(path);
}

/** Leaves out the title bar, and the status bar or all that is below `bottom`. */
async function take(name, bottom = Infinity) {
  const { y, height } = await code.page.locator(".part.editor").boundingBox();
  const clip = { x: 0, y, width: code.page.viewportSize().width, height: Math.min(height, bottom - y) };
  await code.page.screenshot({ path: `docs/images/${name}.png`, clip, animations: "disabled" });
}

async function takeFinding(name, path, text, category) {
  // A hover may take a quarter of the editor's height, and would otherwise scroll.
  await open(path, 900, 1800);
  await code.page.locator(".squiggly-error, .squiggly-warning").first().waitFor();
  await shown(/^pod install$/);
  expect(await code.hover(text)).toContain(category);
  await shown("Quick Fix...");
  const { y, height } = await code.page.locator(".monaco-hover:visible").first().boundingBox();
  await take(name, y + height + 16);
}

test("a conflict", () => takeFinding("podfile", "Conflict/Podfile", "'Alamofire'", "resolve/"));

test("a build warning", () => takeFinding("build-warning", "Ferry/Podfile", "'Ferry'", "build/"));

test("completion", async () => {
  await open("Orchard/Podfile", 900, 380);
  await code.typeBelow("'Orchard' do", "pod 'Swift");
  await shown("5.0.2");
  await take("completion");
  await code.run("File: Revert File");
});

test("Add Pod", async () => {
  await open("Orchard/Podfile", 900, 500);
  await shown("(8.1.3 available)");
  await code.run("podls: Add Pod…");
  await code.page.mouse.move(0, 0);
  await code.page.getByPlaceholder("Type a pod's name").fill("swift");
  await shown("Parses HTML.");
  await take("add-pod", 350);
});

test("the plan for moving to Swift packages", async () => {
  await open("Orchard/Podfile", 900, 640);
  await code.run("podls: Show Plan for Moving to Swift Packages");
  await webview().getByText("can move today").first().waitFor();
  await take("migration");
});

test("the graph", async () => {
  await open("ios/Podfile", 1280, 540);
  await code.run("podls: Show Dependency Graph");
  await webview().locator(".shown .folded").waitFor();
  await take("graph");
});

test("the Pods view", async () => {
  await open("Orchard/Podfile", 1100, 480);
  await code.run("Explorer: Focus on Pods View");
  await code.page.locator(".pane-header", { hasText: /examples/i }).click();
  await row("Orchard/Podfile").click();
  await row("5.8.1 → 5.10.2").waitFor();
  await shown("pod update Alamofire");
  expect(await code.hover("'Kingfisher'")).toContain("Newest allowed");
  await shown("(8.1.3 available)");
  await take("pods-view");
});
