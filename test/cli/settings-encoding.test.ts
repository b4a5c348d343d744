import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.js";
import { findings } from "./harness.js";

const SETTINGS = '{"rules": {"podfile/*": "off"}, "env": {"A": "é"}}';
const messagesFor = (settings) =>
  findings(sandbox({ ".podls.json": settings, Podfile: "pdo 'A'" })).map(
    (it) => `${it.severity}: ${it.message}`,
  );

test.each([
  ["UTF-16LE", Buffer.from(`\uFEFF${SETTINGS}`, "utf16le")],
  ["UTF-16BE", Buffer.from(SETTINGS, "utf16le").swap16()],
])("settings saved as %s apply, and the encoding is named", (name, bytes) =>
  expect(messagesFor(bytes)).toEqual([
    `information: .podls.json is saved as ${name}. podls reads it, but most tools that handle JSON do not. Save it as UTF-8.`,
  ]),
);

test("settings in a legacy encoding apply, with a warning", () =>
  expect(messagesFor(Buffer.from(SETTINGS, "latin1"))).toEqual([
    "warning: .podls.json is not UTF-8. podls reads it as Windows-1252, which may garble its text. Save it as UTF-8.",
  ]));

test("a byte-order mark in UTF-8 is fine", () => expect(messagesFor(`\uFEFF${SETTINGS}`)).toEqual([]));
