import { basename } from "node:path";
import type { Locator, Page } from "playwright-core";
import { vi } from "vitest";

const EDITOR = ".editor-group-container.active .editor-instance";

/**
 * What a user does in VS Code. An action waits until it has taken effect. A reading tells what shows at
 * that moment, so it belongs in `expect.poll`. Text is looked for in the visible lines of the active editor.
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
  }

  /** Runs a command by its title in the palette, as in "podls: Show Output". */
  run(title: string) {
    return this.pick(`>${title}`, title);
  }

  async setTheme(theme: "Dark Modern" | "Light Modern") {
    // While VS Code starts, the list may lack the theme, or lose the focus and close.
    await retry(async () => {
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
    // A hover or a list of suggestions may be lying over it.
    await this.page.keyboard.press("Escape");
    const { x, y } = await retry(() => this.find(text));
    await this.page.mouse.click(x, y);
  }

  /** Types on a new line below the one that contains `text`. */
  async typeBelow(text: string, typed: string) {
    await this.click(text);
    await this.page.keyboard.press("Control+Enter");
    await this.type(typed);
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  /** Waits for a hover on `text`, and returns what it says. */
  hover(text: string) {
    const hover = this.page.locator(`${EDITOR} .monaco-hover:not(.hidden)`).filter({ hasText: /\S/ });
    return retry(async () => {
      await this.click(text);
      await this.page.keyboard.press("Control+K");
      await this.page.keyboard.press("Control+I");
      await hover.filter({ hasNotText: "Loading..." }).waitFor({ timeout: ATTEMPT });
      return (await textsOf(hover)).join("\n");
    });
  }

  /** Asks for completion at the cursor until some is offered, and returns the visible labels. */
  complete() {
    return retry(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+Space");
      await this.suggestionLabels().first().waitFor({ timeout: ATTEMPT });
      return this.suggestions();
    });
  }

  /** Goes to the definition of `text`, and returns where that is. */
  async jump(text: string) {
    await this.click(text);
    const start = await this.cursor();
    return retry(async () => {
      await this.run("Go to Definition");
      return vi.waitUntil(
        async () => {
          const end = await this.cursor();
          return (end.file !== start.file || end.line !== start.line) && end;
        },
        { timeout: ATTEMPT },
      );
    });
  }

  /** The file's name, and the line counted from 1. */
  async cursor() {
    // Read in one go, or a jump could come between the file and the line.
    const { uri, line } = await this.page.locator(`${EDITOR} .active-line-number`).evaluate((number) => ({
      uri: number.closest("[data-uri]").dataset.uri,
      line: Number(number.textContent),
    }));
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

  /** The colour of the first character of `text`, as in `#4ec9b0`. */
  async colourOf(text: string) {
    const channels = (await this.find(text)).colour.match(/\d+/g);
    return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
  }

  /** Saves `.cache/screenshots/NAME.png`. */
  async screenshot(name: string) {
    await this.page.screenshot({ path: `.cache/screenshots/${name}.png` });
  }

  private suggestionLabels() {
    return this.page.locator(".suggest-widget.visible .monaco-list-row .label-name");
  }

  private choice(label: string) {
    return this.page
      .locator(".quick-input-list .monaco-list-row .label-name")
      .getByText(label, { exact: true })
      .first();
  }

  /** The list is not refreshed when a command or file appears later, so each attempt opens it anew. */
  private pick(query: string, label: string) {
    return retry(async () => {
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
          colour: getComputedStyle(characters[start].node.parentElement).color,
        };
      }
    }, text);
    if (!found) throw new Error(`No visible line contains ${text}`);
    return found;
  }
}

/** How long to wait for an answer before asking again: a request made before the server is up gets none. */
const ATTEMPT = 10_000;

async function retry<T>(attempt: () => Promise<T>) {
  return vi.waitFor(attempt, { timeout: 120_000, interval: 200 });
}

async function textsOf(locator: Locator) {
  return (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}
