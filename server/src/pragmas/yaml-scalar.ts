// Reads single values as Symfony YAML 4.4 reads them.

import type { Span } from "../base/text/span.js";

export interface Scalar extends Span {
  readonly kind: "scalar";
  /** The text is without quotes or escapes. */
  readonly text: string;
  /** It is empty for a plain scalar. */
  readonly quote: string;
  readonly type: "string" | "number" | "boolean" | "null";
}

/** A plain scalar that starts so is an alias, a tag, a block or reserved. */
export const RESERVED_START = /^[*>!@|%`]/;

export function plainType(text: string): Scalar["type"] {
  if (/^(?:null|~|)$/i.test(text)) return "null";
  if (/^(?:true|false)$/i.test(text)) return "boolean";
  const isDecimal = /^[+-]?(?:\d[\d_]*(?:\.[\d_]+)?|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i.test(text);
  const isHexOrDate = /^(?:0x[\da-f_]+|\d{4}-\d\d?-\d\d?)$/i.test(text);
  return isDecimal || isHexOrDate ? "number" : "string";
}

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** Writes `text` as a string value, in quotes only if YAML would otherwise take it for something else. */
export function yamlString(text: string, inBraces: boolean): string {
  const isPlain =
    plainType(text) === "string" &&
    !RESERVED_START.test(text) &&
    !/^[\s{[&#'"]|^[-?](?:\s|$)|\s#|:\s|[:\s]$/.test(text) &&
    !(inBraces && /[,{}[\]]/.test(text));
  return isPlain ? text : quoted(text);
}
