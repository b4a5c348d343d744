import { expect, test } from "vitest";
import { LineIndex } from "./line-index.js";

const lines = new LineIndex("a\r\n😀b\rc\n");

test("every kind of line end ends a line", () => {
  expect([0, 1, 2, 3].map((line) => lines.lineText(line))).toEqual(["a", "😀b", "c", ""]);
});

test("columns count UTF-16 units", () => {
  expect(lines.positionAt(5)).toEqual({ line: 1, character: 2 });
  expect(lines.offsetAt({ line: 1, character: 2 })).toBe(5);
});

test("what lies outside a line or the text is moved to its edge", () => {
  expect(lines.positionAt(2)).toEqual({ line: 0, character: 1 });
  expect(lines.positionAt(99)).toEqual({ line: 3, character: 0 });
  expect(lines.offsetAt({ line: 0, character: 99 })).toBe(1);
  expect(lines.offsetAt({ line: 99, character: 0 })).toBe(9);
});
