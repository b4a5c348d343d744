import fc from "fast-check";
import { expect, test } from "vitest";
import { byteOrderMarkOf, decode, encode } from "./encoding.js";

const text = "pod 'Café'\r\n";

test.each([
  ["utf-8", Buffer.from(text)],
  ["utf-8-bom", Buffer.from(`\uFEFF${text}`)],
  ["utf-16le", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["utf-16le", Buffer.from(text, "utf16le")],
  ["utf-16be", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["utf-16be", Buffer.from(text, "utf16le").swap16()],
  ["windows-1252", Buffer.from(text, "latin1")],
])("recognizes %s", (encoding, bytes) => expect(decode(bytes)).toEqual({ text, encoding }));

test("UTF-32 and other data with zeros are no text", () => {
  expect(decode(Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]))).toBeUndefined();
  expect(decode(Buffer.from("a long line of text\0"))).toBeUndefined();
});

test("whatever decodes, encodes to the same bytes", () => {
  const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const property = fc.property(marks, fc.uint8Array(), (mark, body) => {
    const bytes = Buffer.from([...mark, ...body]);
    const file = decode(bytes);
    fc.pre(file !== undefined);
    expect(Buffer.concat([byteOrderMarkOf(bytes), encode(file.text, file.encoding)])).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a legacy code page refuses what it lacks", () =>
  expect(encode("日本", "windows-1252")).toBeUndefined());
