import { expect, test } from "vitest";
import { codeBlock, inlineCode, plainText, webLink } from "./markdown.js";

test("prose carries no markup, link or second line", () => {
  expect(plainText("[a](command:x)\n# <b> http://x")).toBe("\\[a\\]\\(command:x\\) \\# \\<b\\> http\\://x");
});

test("code cannot close its own fence", () => {
  expect(inlineCode("a`b")).toBe("`` a`b ``");
  expect(codeBlock("```")).toBe("````\n```\n````");
});

test("only web addresses become links", () => {
  expect(webLink("a", "https://example.test/a)b")).toBe("[a](https://example.test/a%29b)");
  expect(webLink("a", "command:workbench.action.quit")).toBeUndefined();
});
