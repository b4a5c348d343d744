import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { inject } from "vitest";
import { findProgram, startCodeServer, userDataOf } from "./code-server.js";
import { createSandbox, writeFile } from "./sandbox.js";
import { Workbench } from "./workbench.js";

/** These keep the window quiet and offline. Whatever bears on typing stays at its default. */
const SETTINGS = {
  "podls.offline": true,
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.editor.enablePreview": false,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
  "json.schemaDownload.enable": false,
  "php.validate.enable": false,
  "security.workspace.trust.startupPrompt": "never",
};

interface Options {
  /** Added to the copy of examples/ that is opened. */
  files?: Record<string, string>;
  settings?: Record<string, unknown>;
  /** Open the folder in Restricted Mode. */
  restricted?: boolean;
}

export type VsCode = Awaited<ReturnType<typeof startVsCode>>;

/** A fresh VS Code with the packaged extension. The caller must `close` it. */
export async function startVsCode({ files, settings, restricted }: Options = {}) {
  const cleanUps = [];
  async function close() {
    while (cleanUps.length > 0) await cleanUps.pop()();
  }

  try {
    const sandbox = createSandbox(files);
    cleanUps.push(sandbox.remove);
    writeFile(join(userDataOf(sandbox), "User/settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));

    const server = await startCodeServer(
      sandbox,
      inject("extensions"),
      restricted ? [] : ["--disable-workspace-trust"],
    );
    cleanUps.push(server.stop);

    const browser = await launchBrowser(sandbox.env);
    cleanUps.push(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(90_000);
    await page.goto(`${server.url}?folder=${encodeURIComponent(sandbox.workspace)}`);
    await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();

    const workbench = new Workbench(page);
    return Object.assign(workbench, {
      sandbox,
      close,
      /** Saves the active editor, and returns the text of its file. */
      async savedText() {
        return readFileSync(await workbench.save(), "utf8");
      },
      /** The process ids of the running language servers. */
      servers: () => server.processesWith("podls.js"),
      /** The text of the podls output channel. */
      output: () => readLogs(join(userDataOf(sandbox), "logs"), "podls.log"),
    });
  } catch (error) {
    await close();
    throw error;
  }
}

function launchBrowser(env) {
  return chromium.launch({
    executablePath: findProgram("chromium", "chromium-browser", "google-chrome"),
    env,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

function readLogs(folder: string, name: string) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(`/${name}`))
    .map((path) => readFileSync(join(folder, path), "utf8"))
    .join("");
}
