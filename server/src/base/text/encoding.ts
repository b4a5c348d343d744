import { memoize } from "../memo.js";
import type { Encoding, TextFile } from "../query/project.js";

export const BYTE_ORDER_MARK = "\uFEFF";

/**
 * These are the characters of the bytes 0x80 to 0x9F. Node's own decoder takes this code page for Latin-1 in some
 * releases.
 */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/**
 * Decodes a file, or returns undefined for binary data. Any legacy code page is read as Windows-1252, which gives
 * each byte a character of its own, so that `encode` restores what was not understood.
 */
export function decode(bytes: Uint8Array): TextFile | undefined {
  const encoding = unicodeEncodingOf(bytes);
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return text.includes("\0") ? undefined : { text, encoding };
  if (encoding.startsWith("utf-16") || bytes.includes(0)) return undefined;
  const body = encoding === "utf-8-bom" ? bytes.subarray(3) : bytes;
  const characters = Array.from(body, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte));
  return { text: characters.join(""), encoding: "windows-1252" };
}

/** Encodes a text without a byte-order mark. Returns undefined if the encoding lacks one of the characters. */
export function encode(text: string, encoding: Encoding): Uint8Array | undefined {
  if (encoding === "utf-8" || encoding === "utf-8-bom") return new TextEncoder().encode(text);
  const units = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
  if (encoding === "utf-16le") return Uint8Array.from(units.flatMap((unit) => [unit & 0xff, unit >> 8]));
  if (encoding === "utf-16be") return Uint8Array.from(units.flatMap((unit) => [unit >> 8, unit & 0xff]));
  const bytes = units.map((unit) => {
    const index = WINDOWS_1252.indexOf(String.fromCharCode(unit));
    return index < 0 ? unit : 0x80 + index;
  });
  return bytes.every((byte) => byte <= 0xff) ? Uint8Array.from(bytes) : undefined;
}

export function byteOrderMarkOf(bytes: Uint8Array): Uint8Array {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return bytes.subarray(0, 3);
  const isUtf16 = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  return bytes.subarray(0, isUtf16 ? 2 : 0);
}

/** Tells whether text that was decoded as Windows-1252 is in fact valid UTF-8. */
export function isMisreadUtf8(text: string): boolean {
  const bytes = encode(text, "windows-1252");
  return bytes !== undefined && decodeStrictly(bytes, "utf-8") !== undefined;
}

function unicodeEncodingOf(bytes: Uint8Array): Encoding {
  const mark = byteOrderMarkOf(bytes);
  if (mark.length === 3) return "utf-8-bom";
  if (mark.length === 2) return mark[0] === 0xff ? "utf-16le" : "utf-16be";
  // Without a mark, UTF-16 shows in the zero that it puts beside each ASCII character.
  const sample = bytes.subarray(0, 2048);
  if (!sample.includes(0)) return "utf-8";
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return "utf-16le";
  return zeros(0) > sample.length / 4 ? "utf-16be" : "utf-8";
}

const strictDecoder = memoize((encoding) => new TextDecoder(encoding, { fatal: true }));

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return strictDecoder(encoding === "utf-8-bom" ? "utf-8" : encoding).decode(bytes);
  } catch {
    return undefined;
  }
}
