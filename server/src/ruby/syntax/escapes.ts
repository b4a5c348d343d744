// Decodes what the text between a literal's delimiters stands for. Ruby reads CRLF as LF in every kind.

export type Decoder = (raw: string) => string;

const ESCAPE =
  /((?:\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3}))+)|\\u([\da-fA-F]{4})|\\u\{([\da-fA-F \t]*)\}|\\(?:c|C-)([^])|\\([^])/g;

const LETTERS: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  v: "\v",
  "\n": "",
};

export const verbatim: Decoder = (raw) => (raw.includes("\r") ? raw.replaceAll("\r\n", "\n") : raw);

export const doubleQuoted: Decoder = (raw) => {
  if (!raw.includes("\\")) return verbatim(raw);
  return verbatim(raw).replace(
    ESCAPE,
    (_, bytes?: string, unit?: string, points?: string, control?: string, other = "") => {
      if (bytes) return fromBytes(bytes);
      if (control) return control === "?" ? "\x7f" : String.fromCharCode(control.charCodeAt(0) & 0x9f);
      const hex = unit ?? points;
      return hex === undefined ? (LETTERS[other] ?? other) : fromCodePoints(hex);
    },
  );
};

/** In a word of `%W[…]`, an escaped line break is kept. */
export const doubleQuotedWord: Decoder = (raw) =>
  doubleQuoted(verbatim(raw).replace(/\\[^]/g, (escape) => (escape === "\\\n" ? "\n" : escape)));

/** A backslash escapes only itself and the `special` characters. */
export function singleQuoted(special: string): Decoder {
  return (raw) => {
    if (!raw.includes("\\")) return verbatim(raw);
    return verbatim(raw).replace(/\\([^])/g, (escape, character: string) =>
      character === "\\" || special.includes(character) ? character : escape,
    );
  };
}

/** Byte escapes spell UTF-8. */
function fromBytes(escapes: string): string {
  const bytes = escapes
    .split("\\")
    .slice(1)
    .map((digits) => (digits.startsWith("x") ? parseInt(digits.slice(1), 16) : parseInt(digits, 8)));
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
}

function fromCodePoints(list: string): string {
  const points = (list.match(/\w+/g) ?? []).map((hex) => parseInt(hex, 16));
  return points.map((point) => (point > 0x10ffff ? "\ufffd" : String.fromCodePoint(point))).join("");
}
