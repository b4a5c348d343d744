import { describe, expect, test } from "vitest";
import { diagnosticsOfExample } from "../testing/example-project.js";
import { RULES } from "./index.js";

describe.each(RULES.filter(({ example }) => example).map((rule) => [rule.id, rule]))("%s", (id, rule) => {
  test("reports its wrong example", async () => {
    const found = await diagnosticsOfExample(rule, rule.example, "wrong");
    expect(found.map(({ code }) => code)).toContain(id);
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
