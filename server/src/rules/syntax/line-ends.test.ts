import { expect, test } from "vitest";
import { memoryProject } from "../../testing/memory-project.js";
import { applyRules } from "../check.js";
import { carriageReturns } from "./line-ends.js";

const findingsIn = (text) => applyRules(memoryProject({ "/Podfile": text }), "/Podfile", [carriageReturns]);

test("names CR line ends, also when a comment would swallow the file", () => {
  expect(findingsIn("# App\rpod 'A'\r")).toMatchObject([
    { at: { start: 0, end: 5 }, message: expect.stringContaining("CR alone") },
  ]);
});

test.each(["pod 'A'\r\npod 'B'\r\n", "pod 'A'\npod 'B'", "pod 'A'\r", ""])("accepts %j", (text) =>
  expect(findingsIn(text)).toEqual([]),
);

test("says how to save the file", () =>
  expect(findingsIn("pod 'A'\rpod 'B'")).toMatchObject([
    {
      message:
        "The lines of Podfile end in CR alone, so Ruby reads it as one line. Save it with LF line endings.",
    },
  ]));
