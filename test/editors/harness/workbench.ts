import { basename } from "node:path";
import type { Locator, Page } from "playwright-core";
import { expect, vi } from "vitest";

const EDITOR = ".editor-group-container.active .editor-instance";
const SUGGESTIONS = ".suggest-widget.visible";
const MANIFEST = /(^|\/)Podfile$|\.podspec$/;

/** This many milliseconds lie between two keys, as for a fast typist. */
const KEY_INTERVAL = 100;

/**
 * What a user does in VS Code. An action waits until it has taken effect. A reading tells what shows at
 * that moment, so it belongs in `expect.poll`. Text is looked for in the visible lines of the active editor.
 *
 * No request to the server is made twice, so a lost one fails the test. `open` waits for the server if the
 * file is a Podfile or podspec. In any other file, wait for a finding before asking.
 */
export class Workbench {
  constructor(readonly page: Page) {}

  /** `path` is relative to the workspace. */
  async open(path: string) {
    await this.pick(path, basename(path));
    await this.page
      .locator(`${EDITOR} .monaco-editor.focused[data-uri$="/${path}"] .view-line`)
      .first()
      .waitFor();
    if (MANIFEST.test(path)) await this.waitForServer();
  }

  /** The status item of a Podfile or podspec shows an answer only once all features are registered. */
  async waitForServer() {
    await this.page.locator('[id="status.languageStatus"] a[aria-label*="podls: "]').waitFor();
  }

  /** Saves the active editor, and returns its path. */
  async save() {
    await this.page.keyboard.press("Control+S");
    await this.page.locator(".editor-group-container.active .tab.active:not(.dirty)").waitFor();
    const uri = await this.page
      .locator(`${EDITOR} .monaco-editor[data-uri]`)
      .first()
      .getAttribute("data-uri");
    return decodeURIComponent(new URL(uri).pathname);
  }

  /** Runs a command by its title in the palette, as in "podls: Show Output". */
  run(title: string) {
    return this.pick(`>${title}`, title);
  }

  async setTheme(theme: "Dark Modern" | "Light Modern") {
    // While VS Code starts, the list may lack the theme, or lose the focus and close.
    await until(async () => {
      await this.run("Preferences: Color Theme");
      await this.page.getByPlaceholder(/Select Color Theme/).fill(theme, { timeout: ATTEMPT });
      await this.choice(theme).click({ timeout: ATTEMPT });
    });
    await this.page.locator(`.monaco-workbench.${theme === "Dark Modern" ? "vs-dark" : "vs"}`).waitFor();
  }

  /** Leaves Restricted Mode. */
  async trust() {
    await this.run("Workspaces: Manage Workspace Trust");
    await this.page.locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust$/ }).click();
  }

  /** Puts the cursor in the middle of `text`. */
  async click(text: string) {
    await this.dismiss();
    // A code lens moves the lines when it appears, and a view's tooltip may cover them, so a click can miss.
    await until(async () => {
      const { x, y } = await this.find(text);
      await this.page.mouse.click(x, y);
      await this.nextFrame();
      const cursor = this.page.locator(`${EDITOR} .monaco-editor.focused .cursor`).first();
      const { top, bottom } = await cursor.evaluate((it) => it.getBoundingClientRect().toJSON(), undefined, {
        timeout: 1000,
      });
      const now = await this.find(text);
      expect(top <= now.y && now.y <= bottom, `the cursor is on the line of ${text}`).toBe(true);
    });
  }

  /** Types on a new line below the one that contains `text`. */
  async typeBelow(text: string, typed: string) {
    await this.click(text);
    await this.press("Control+Enter");
    await this.type(typed);
  }

  /** Types key by key, at a person's pace. A line break is the Enter key. */
  async type(text: string) {
    for (const character of text) await this.moveCursor(() => this.page.keyboard.type(character));
  }

  /** Presses keys that move the cursor, such as End or Control+Enter. */
  async press(...keys: string[]) {
    for (const key of keys) await this.moveCursor(() => this.page.keyboard.press(key));
  }

  /** Waits until the list of suggestions has `label` selected, which is what Enter would take. */
  async waitForSuggestion(label: string) {
    const selected = this.page.locator(`${SUGGESTIONS} .monaco-list-row.focused .label-name`);
    await until(async () => expect(await textsOf(selected)).toEqual([label]));
  }

  /** Presses Enter once `label` is the selected suggestion. */
  async accept(label: string) {
    await this.waitForSuggestion(label);
    await this.press("Enter");
  }

  /** Asks for a hover on `text`, and returns what it says. */
  async hover(text: string) {
    const hover = this.hovers().filter({ hasText: /\S/ });
    await this.click(text);
    await this.page.keyboard.press("Control+K");
    await this.page.keyboard.press("Control+I");
    await hover.filter({ hasNotText: "Loading..." }).waitFor();
    return (await textsOf(hover)).join("\n");
  }

  /** Asks for completion at the cursor, and returns the visible labels. */
  async complete() {
    await this.page.keyboard.press("Control+Space");
    await this.suggestionLabels().first().waitFor();
    return this.suggestions();
  }

  /** Goes to the definition of `text`, and returns where that is. */
  async jump(text: string) {
    await this.click(text);
    const start = await this.cursor();
    await this.page.keyboard.press("F12");
    await until(async () => expect(await this.cursor()).not.toEqual(start));
    return this.cursor();
  }

  /** The file's name, and the line counted from 1. */
  async cursor() {
    // Find and read in one go, or a jump could replace the element in between.
    const place = await this.page.waitForFunction((selector) => {
      const number = document.querySelector(selector);
      return number && { uri: number.closest("[data-uri]").dataset.uri, line: Number(number.textContent) };
    }, `${EDITOR} .active-line-number`);
    const { uri, line } = await place.jsonValue();
    return { file: basename(uri), line };
  }

  suggestions() {
    return textsOf(this.suggestionLabels());
  }

  /** The rows of the Problems panel, each with its message, code and position. */
  async findings() {
    const panel = this.page.locator(".markers-panel");
    if (!(await panel.isVisible())) {
      await this.run("Problems: Focus on Problems View");
      await panel.waitFor();
    }
    return textsOf(panel.locator(".monaco-list-row:has(.marker-icon)"));
  }

  /** As the status bar names it. */
  async language() {
    return (await textsOf(this.page.locator('[id="status.editor.mode"]'))).join("");
  }

  /** The color of the first character of `text`, as in `#4ec9b0`. */
  async colorOf(text: string) {
    const channels = (await this.find(text)).color.match(/\d+/g);
    return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
  }

  /** Saves `.cache/screenshots/NAME.png`. */
  async screenshot(name: string) {
    await this.page.screenshot({ path: `.cache/screenshots/${name}.png` });
  }

  /**
   * The first time that a command is used, VS Code runs it only after a round trip to the extension host.
   * A key that is pressed in the meantime would overtake it.
   */
  private async moveCursor(press: () => Promise<void>) {
    const status = this.page.locator('[id="status.editor.selection"]');
    const before = await status.textContent();
    await press();
    await this.page.waitForTimeout(KEY_INTERVAL);
    await until(async () => expect(await status.textContent(), "the cursor moves").not.toBe(before));
  }

  /** Closes a hover or a list of suggestions, which may be lying over the text. */
  private async dismiss() {
    await this.page.mouse.move(0, 0);
    for (const widget of [this.page.locator(SUGGESTIONS), this.hovers().filter({ visible: true })]) {
      if ((await widget.count()) === 0) continue;
      await this.page.keyboard.press("Escape");
      await until(async () => expect(await widget.count()).toBe(0));
    }
  }

  /** The editor and the status bar are drawn in the frame after a change. */
  private nextFrame() {
    return this.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }

  private hovers() {
    return this.page.locator(`${EDITOR} .monaco-hover:not(.hidden)`);
  }

  private suggestionLabels() {
    return this.page.locator(`${SUGGESTIONS} .monaco-list-row .label-name`);
  }

  private choice(label: string) {
    return this.page
      .locator(".quick-input-list .monaco-list-row .label-name")
      .getByText(label, { exact: true })
      .first();
  }

  /** The list is not refreshed when a command or file appears later, so each attempt opens it again. */
  private pick(query: string, label: string) {
    return until(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("F1");
      await this.page.locator(".quick-input-box input").fill(query, { timeout: ATTEMPT });
      await this.choice(label).click({ timeout: ATTEMPT });
    });
  }

  private async find(text: string) {
    const found = await this.page.locator(`${EDITOR} .view-line`).evaluateAll((lines, text) => {
      // The editor reuses lines, so their order in the page says nothing.
      for (const line of lines.sort((a, b) => a.offsetTop - b.offsetTop)) {
        const start = line.textContent.replaceAll("\u00a0", " ").indexOf(text);
        if (start < 0) continue;

        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        const characters = [];
        while (walker.nextNode()) {
          const node = walker.currentNode;
          for (let offset = 0; offset < node.length; offset++) characters.push({ node, offset });
        }
        const middle = characters[start + Math.floor(text.length / 2)];
        const range = document.createRange();
        range.setStart(middle.node, middle.offset);
        range.setEnd(middle.node, middle.offset + 1);
        const { x, y, height } = range.getBoundingClientRect();
        return {
          x: x + 1,
          y: y + height / 2,
          color: getComputedStyle(characters[start].node.parentElement).color,
        };
      }
    }, text);
    if (!found) throw new Error(`No visible line contains ${text}`);
    return found;
  }
}

/** One of VS Code's own lists is opened again after this many milliseconds. */
const ATTEMPT = 10_000;

/** Repeats `attempt` until it no longer throws. */
function until<T>(attempt: () => Promise<T>) {
  return vi.waitFor(attempt, { timeout: 90_000, interval: 50 });
}

async function textsOf(locator: Locator) {
  return (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}
