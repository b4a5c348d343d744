import { describe, expect, test } from "vitest";
import { diagnosticsOfExample } from "../testing/example-project.js";
import { RULES } from "./index.js";

/** This matches code spans, bold text and links, but not a file pattern's stars. */
const MARKDOWN = /`|\*\*\w[^*]*\*\*|\]\(https?:/;

describe.each(RULES.map((rule) => [rule.id, rule]))("%s", (id, rule) => {
  test("reports its wrong example", async () => {
    const found = await diagnosticsOfExample(rule, rule.example, "wrong");
    expect(found.map(({ code }) => code)).toContain(id);
  });

  test("writes its messages and the titles of its fixes without Markdown", async () => {
    const found = await diagnosticsOfExample(rule, rule.example, "wrong");
    const texts = found.flatMap(({ message, fixes, related = [] }) => [
      message,
      ...fixes.map(({ title }) => title),
      ...related.map((it) => it.message),
    ]);
    expect(texts.filter((text) => MARKDOWN.test(text))).toEqual([]);
  });

  test("is silent on its right example, which has no error either", async () => {
    const found = await diagnosticsOfExample(rule, rule.example, "right");
    const unwanted = found.filter(({ code, severity }) => code === id || severity === "error");
    expect(unwanted.map(({ code, message }) => `${code}: ${message}`)).toEqual([]);
  });
});

test("a tool's output is one line, with named placeholders and enough words to recognize it by", () => {
  const isUsable = (text) => /^[^\n{}]{12,}$/.test(text.replace(/\{[a-z]+\}/g, ""));
  expect(RULES.flatMap(({ toolOutput = [] }) => toolOutput).filter((text) => !isUsable(text))).toEqual([]);
});
