import { expect, test } from "vitest";
import { insert } from "../base/text/span.js";
import { fixAll } from "./fix-all.js";

const fixable = { code: "podfile/a", severity: "error", fixes: [{ edits: [insert(0, "b")], safe: true }] };

test.each([
  ["syntax/invalid", "a"],
  ["syntax/raises", "ba"],
])("a fix that brings %s to light gives %s", async (code, expected) => {
  const check = (text) => [text === "a" ? fixable : { code, severity: "error", fixes: [] }];
  expect(await fixAll("a", check)).toBe(expected);
});

test("fixes that never settle are dropped", async () => expect(await fixAll("a", () => [fixable])).toBe("a"));
