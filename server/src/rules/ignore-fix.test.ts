import { expect, test } from "vitest";
import { applyEdits } from "../base/text/span.js";
import { memoryProject } from "../testing/memory-project.js";
import { ignoreFix } from "./ignore-fix.js";

/** The text once a finding at X is ignored. */
function ignoring(text, path = "/Podfile") {
  const at = { path, start: text.indexOf("X"), end: text.indexOf("X") + 1 };
  const fix = ignoreFix(memoryProject({ [path]: text }), { at, code: "a/b" });
  return fix && applyEdits(text, fix.edits);
}

test.each([
  ["'X'", "# podls:ignore a/b\n'X'"],
  ["pod 'A',\r\n\t'X'", "pod 'A',\r\n\t# podls:ignore a/b\r\n\t'X'"],
  ["# podls:ignore c/d why\nX", "# podls:ignore c/d, a/b why\nX"],
])("adds a comment above %j", (text, expected) => expect(ignoring(text)).toBe(expected));

test.each(["a = <<~E\nX\nE\n", "a = 'b\nX'", "a = %w[\nX]", "a = 'b' \\\n'X'"])(
  "writes no comment into %j",
  (text) => expect(ignoring(text)).toBeUndefined(),
);

test("keeps to where other languages have comments", () => {
  expect(ignoring("<?php\n#!X", "/a.php")).toBe("<?php\n# podls:ignore a/b\n#!X");
  expect(ignoring("<?php #!X", "/a.php")).toBeUndefined();
  expect(ignoring('{\n"X": 1}', "/A.podspec.json")).toBeUndefined();
});
