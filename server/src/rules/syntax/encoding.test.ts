import { expect, test } from "vitest";
import { decode } from "../../base/text/encoding.js";
import { Store } from "../../base/query/store.js";
import { memoryHost } from "../../testing/memory-project.js";
import { applyRules } from "../check.js";
import { invalidSettings } from "../settings/invalid.js";
import { parseProblems } from "./parse-problems.js";
import { wrongEncoding } from "./encoding.js";

function findingsIn(bytes, path = "/Podfile", rules = [wrongEncoding]) {
  const { project } = new Store({ ...memoryHost({ [path]: "" }), read: () => decode(bytes) });
  return applyRules(project, path, rules);
}

const legacy = (text) => Buffer.from(text, "latin1");

test("names UTF-16", () => {
  expect(findingsIn(Buffer.from("pod 'A'", "utf16le"))).toMatchObject([
    {
      severity: "error",
      message: "Podfile is saved as UTF-16LE, which CocoaPods cannot read. Save it as UTF-8.",
    },
  ]);
});

test("names the encoding of a settings file that it has broken", () => {
  const [{ message }] = findingsIn(legacy('{"env": {"A": "\x95\x5c"}}'), "/.podls.json", [invalidSettings]);
  expect(message).toMatch(/not valid JSON.*legacy encoding/);
});

test("points at the first legacy byte outside comments", () => {
  expect(findingsIn(legacy("# ©\npod 'é', 'è'"))).toMatchObject([
    { severity: "error", at: { start: 9, end: 10 } },
  ]);
  expect(findingsIn(legacy('{"a": "é"}'), "/A.podspec.json")).toMatchObject([{ severity: "warning" }]);
});

test.each([
  ["a byte-order mark", Buffer.from("\uFEFFpod 'é'")],
  ["a legacy byte in a comment", Buffer.concat([legacy("# ©\n"), Buffer.from("pod 'é日本'")])],
  ["a declared encoding", legacy("# encoding: iso-8859-1\npod 'é'")],
])("accepts %s", (_, bytes) => expect(findingsIn(bytes)).toEqual([]));

test("bytes of Shift-JIS are not taken for curly quotes", () => {
  expect(findingsIn(legacy("# \x94\xb0\npod 'A'"), "/Podfile", parseProblems)).toEqual([]);
  expect(findingsIn(Buffer.from("# \u201d\npod 'A'"), "/Podfile", parseProblems)).toHaveLength(1);
});

test("says how to save a file in a legacy encoding", () =>
  expect(findingsIn(legacy("pod 'é'"))).toMatchObject([
    {
      message:
        "This text is not UTF-8: Podfile is saved in a legacy encoding such as Windows-1252. Save it as UTF-8.",
    },
  ]));
